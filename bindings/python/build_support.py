"""What setup.py needs of the project around it: the core, its third-party source, and the option tables."""

import json
import os
import re
import shutil
import subprocess
import sys
import urllib.request
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
#: In a source package, this folder holds a copy of the project's parts.
CARRIED = HERE / "project"
PROJECT = CARRIED if CARRIED.exists() else HERE.parents[1]
ELEMENT = Path("dist/script/linsets.js")
PARTS = [
    "CMakeLists.txt",
    "LICENSE",
    "package.json",
    "core",
    "bindings/python/native",
    "toolchain/cmake",
    "toolchain/licenses",
    "toolchain/sources.json",
]
#: The tables in core/options that the package's functions take. The others are the command line's.
TABLES = ["chance", "figure", "filter", "fit", "layout", "look", "overlap", "read"]
TYPES = {
    "flag": "bool",
    "integer": "int",
    "number": "float",
    "length": "float | str",
    "text": "str | int",
    "names": "str | int | Iterable[str | int] | Mapping[str, object]",
}


def fetch_sources() -> list[Path]:
    """Gets the tarballs that the checkout lacks. CMake checks their checksums."""
    sources = json.loads((PROJECT / "toolchain/sources.json").read_text("utf-8"))
    paths = []
    for name, source in sources.items():
        path = Path(
            os.environ.get(f"LINSETS_{name.upper()}_TARBALL", PROJECT / "build/downloads" / source["file"])
        )
        if not path.exists() and shutil.which("node") and shutil.which("apt-get"):
            subprocess.run(["node", PROJECT / "toolchain/sources.mjs"], check=True)
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            with urllib.request.urlopen(source["url"]) as response:
                path.write_bytes(response.read())
        paths.append(path)
    return paths


def configure() -> Path:
    """Returns the build folder."""
    if not shutil.which("cmake"):
        sys.exit("Building linsets needs CMake 3.25 or later and a C++20 compiler.")
    fetch_sources()
    folder = PROJECT / "build/python"
    settings = {"CMAKE_BUILD_TYPE": "Release", "LINSETS_TESTS": "OFF", "LINSETS_STUDY": "OFF"}
    if PROJECT == CARRIED:
        include = str(CARRIED / "include")
        settings |= {"nlohmann_parent": include, "boost_parent": include}
        settings["LINSETS_UNICODE_DATA"] = str(CARRIED / "unicode")
    generator = ["-G", "Ninja"] if shutil.which("ninja") else []
    definitions = [f"-D{key}={value}" for key, value in settings.items()]
    subprocess.run(["cmake", "-S", PROJECT, "-B", folder, *generator, *definitions], check=True)
    return folder


def option_types() -> str:
    """The source of linsets/_options.py: a TypedDict for each of the TABLES."""
    lines = [
        '"""Written by build_support.py from the option tables."""',
        "from collections.abc import Iterable, Mapping",
        "from typing import Literal, TypedDict",
    ]
    for group in TABLES:
        path = PROJECT / f"core/options/{group}.json"
        table: dict[str, dict[str, Any]] = json.loads(path.read_text("utf-8"))
        lines.append(f"\n\nclass {group.capitalize()}Options(TypedDict, total=False):")
        for key, option in table.items():
            kind = f"Literal{option['choices']}" if option["kind"] == "choice" else TYPES[option["kind"]]
            if key == "background":
                kind += " | Iterable[str]"
            name = re.sub("[A-Z]", lambda capital: "_" + capital[0].lower(), key)
            lines += [f"    {name}: {kind}", f"    {option['help']!r}"]
    return "\n".join(lines) + "\n"


def add_built_files(package: Path) -> None:
    folder = configure()
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))
    subprocess.run(["cmake", "--build", folder, "--target", "linsets_c", "--parallel", jobs], check=True)
    shutil.copy(folder / "bindings/python/native/liblinsets_c.so", package)
    (package / "_options.py").write_text(option_types(), "utf-8")
    shutil.copytree(PROJECT / "toolchain/licenses", package / "licenses", dirs_exist_ok=True)
    shutil.copy(PROJECT / "LICENSE", package / "licenses")
    # The element takes Emscripten to build, so a bare clone gives a package without the widget.
    if (PROJECT / ELEMENT).exists():
        shutil.copy(PROJECT / ELEMENT, package / "element.js")
        shutil.copy(PROJECT / "dist/licenses.txt", package / "licenses/element.txt")


def copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    if source.is_dir():
        shutil.copytree(source, target, dirs_exist_ok=True)
    else:
        shutil.copy(source, target)


def copy_project(target: Path) -> None:
    """Fills a source package's copy of the project, with GLPK, the header libraries and Unicode's tables."""
    cache = (configure() / "CMakeCache.txt").read_text("utf-8")
    found = {name: Path(path) for name, path in re.findall(r"^(\w+):PATH=(.+)$", cache, re.MULTILINE)}
    for part in [*PARTS, *([str(ELEMENT), "dist/licenses.txt"] if (PROJECT / ELEMENT).exists() else [])]:
        copy(PROJECT / part, target / part)
    for path in fetch_sources():
        copy(path, target / "build/downloads" / path.name)
    tables = (PROJECT / "toolchain/cmake/Unicode.cmake").read_text("utf-8")
    for name in set(re.findall(r"UNICODE_DATA}/(\S+\.txt)", tables)):
        copy(found["LINSETS_UNICODE_DATA"] / name, target / "unicode" / name)
    copy(found["nlohmann_parent"] / "nlohmann", target / "include/nlohmann")
    sources = [
        path for path in (PROJECT / "core").rglob("*.?pp") if "study" not in path.relative_to(PROJECT).parts
    ]
    used = {name for path in sources for name in re.findall(r"<(boost/\S+)>", path.read_text("utf-8"))}
    # bcp copies these headers and all that they include.
    command = ["bcp", f"--boost={found['boost_parent']}", "boost/version.hpp", *used, str(target / "include")]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


if __name__ == "__main__":
    # For type checking in a checkout.
    (HERE / "src/linsets/_options.py").write_text(option_types(), "utf-8")
