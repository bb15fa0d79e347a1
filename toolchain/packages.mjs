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

export const packages = {
  build,
  lint: [...build, ...native, ...lint],
  test: [...build, ...native, ...lint, ...browser, ...test],
  bench: [...build, ...native, ...browser, ...bench],
};
