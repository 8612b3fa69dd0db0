"""The Conan 2 recipe of the library. It builds the checkout in which it lies."""

import re
from pathlib import Path
from typing import Any

from conan import ConanFile
from conan.tools.build import check_min_cppstd, stdcpp_library
from conan.tools.cmake import CMake, CMakeDeps, CMakeToolchain, cmake_layout
from conan.tools.files import copy, rmdir

RUNTIME = "antlr4-cppruntime"
SOURCES = ["CMakeLists.txt", "LICENSE", "src/*", "generated/antlr-*", "tools/cmake/*",
           "tools/packaging/*.in"]


class Semrange(ConanFile):  # type: ignore[misc]
    name = "semrange"
    description = "npm's versions and ranges for C++20"
    license = "ISC"
    topics = ("semver", "npm", "versions")
    package_type = "library"
    settings: Any = "os", "arch", "compiler", "build_type"
    options = {"shared": [True, False], "fPIC": [True, False]}
    default_options = {"shared": False, "fPIC": True}
    implements = ["auto_shared_fpic"]
    requires = f"{RUNTIME}/[>=4.9 <4.14]"

    def _checkout(self) -> Path:
        return Path(self.recipe_folder).resolve().parents[2]

    def set_version(self) -> None:
        header = self._checkout() / "src/include/semrange/detail/release_number.h"
        self.version = ".".join(re.findall(r"^#define \w+ (\d+)$", header.read_text(), re.M))

    def export_sources(self) -> None:
        for pattern in SOURCES:
            copy(self, pattern, self._checkout(), self.export_sources_folder,
                 excludes=["build*", "*node_modules"])

    def validate(self) -> None:
        check_min_cppstd(self, 20)

    def layout(self) -> None:
        cmake_layout(self)

    def generate(self) -> None:
        CMakeDeps(self).generate()
        toolchain = CMakeToolchain(self)
        toolchain.cache_variables["SEMRANGE_BUILD_TOOLS"] = False
        toolchain.generate()

    def build(self) -> None:
        cmake = CMake(self)
        cmake.configure()
        cmake.build()

    def package(self) -> None:
        package = Path(self.package_folder)
        copy(self, "LICENSE", self.source_folder, package / "licenses")
        CMake(self).install(component="library")
        # Conan writes these for each user, with the paths of that user's runtime.
        rmdir(self, package / "lib/cmake")
        rmdir(self, package / "lib/pkgconfig")

    def package_info(self) -> None:
        self.cpp_info.libs = ["semrange"]
        if self.settings.os in ("Linux", "FreeBSD"):
            self.cpp_info.system_libs = ["m", "pthread"]
        if self.package_type == "shared-library":
            if self.settings.os == "Windows":
                self.cpp_info.defines = ["SEMRANGE_DLL"]
            return
        # Conan links nothing for a runtime under [platform_requires].
        if not any(needed.ref.name == RUNTIME for needed in self.dependencies.host.values()):
            self.cpp_info.system_libs.insert(0, "antlr4-runtime")
        # A C compiler does not link the C++ library by itself.
        if library := stdcpp_library(self):
            self.cpp_info.system_libs.append(library)
