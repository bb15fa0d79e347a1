// The system packages that each job needs, by their Debian names. `program` or `header` is how another
// system is checked for the same thing.

/** @typedef {{ debian: string, program?: string, header?: string }} Package */

/** @type {Package[]} */
const build = [
  { debian: "cmake", program: "cmake" },
  { debian: "ninja-build", program: "ninja" },
  { debian: "emscripten", program: "emcmake" },
  { debian: "nlohmann-json3-dev", header: "nlohmann/json.hpp" },
  { debian: "libboost-dev", header: "boost/version.hpp" },
  { debian: "unicode-data" },
];

/** @type {Package[]} */
const native = [
  { debian: "g++", program: "c++" },
  { debian: "libgtest-dev", header: "gtest/gtest.h" },
  { debian: "libgmock-dev", header: "gmock/gmock.h" },
];

/** @type {Package[]} */
const lint = [
  { debian: "git", program: "git" },
  { debian: "clang-format", program: "clang-format" },
  { debian: "clang-tidy", program: "clang-tidy" },
  { debian: "mypy", program: "mypy" },
];

/** @type {Package[]} */
const browser = [{ debian: "chromium", program: "chromium" }, { debian: "fonts-liberation" }];

/** @type {Package[]} */
const test = [
  { debian: "clang", program: "clang++" },
  { debian: "libclang-rt-dev" },
  { debian: "firefox-esr", program: "firefox" },
  { debian: "librsvg2-bin", program: "rsvg-convert" },
  { debian: "poppler-utils", program: "pdftoppm" },
  { debian: "python3-scipy" },
  { debian: "python3-statsmodels" },
];

/** @type {Package[]} */
const bench = [{ debian: "python3-networkx" }, { debian: "python3-matplotlib" }];

/** @type {Package[]} What builds the Python package. ccache spares the tests from compiling the core three times. */
const python = [
  { debian: "g++", program: "c++" },
  { debian: "ccache" },
  { debian: "libboost-tools-dev", program: "bcp" },
  ...["build", "setuptools", "wheel", "pip", "venv"].map((name) => ({ debian: `python3-${name}` })),
];

/** @type {Package[]} */
const pythonTest = ["matplotlib", "pandas", "openpyxl", "upsetplot", "pytest"].map((name) => ({
  debian: `python3-${name}`,
}));

/** @type {Package[]} */
const webkit = [
  { debian: "webkit2gtk-driver", program: "WebKitWebDriver" },
  { debian: "xvfb", program: "Xvfb" },
];

export const packages = {
  build,
  python: [...build, ...python],
  bindings: [...build, ...python],
  lint: [...build, ...native, ...lint],
  test: [...build, ...native, ...lint, ...browser, ...test, ...python, ...pythonTest, ...webkit],
  bench: [...build, ...native, ...browser, ...bench, ...python, ...pythonTest],
};
