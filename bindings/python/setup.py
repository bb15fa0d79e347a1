"""Builds the core with CMake into the package. A source package carries all that this needs."""

import json
import sys
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist
from wheel.bdist_wheel import bdist_wheel

sys.path.insert(0, str(Path(__file__).resolve().parent))
import build_support


class BuildWithCore(build_py):
    def run(self) -> None:
        super().run()
        build_support.add_built_files(Path(self.build_lib, "linsets"))


class SourceWithCore(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        build_support.copy_project(Path(base_dir, build_support.CARRIED.name))


class NativeDistribution(Distribution):
    def has_ext_modules(self) -> bool:
        return True


class WheelForAnyPython(bdist_wheel):
    """The library is loaded with ctypes, so it depends on the platform but not on Python's version."""

    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


setup(
    version=json.loads((build_support.PROJECT / "package.json").read_text("utf-8"))["version"],
    distclass=NativeDistribution,
    cmdclass={"build_py": BuildWithCore, "sdist": SourceWithCore, "bdist_wheel": WheelForAnyPython},
)
