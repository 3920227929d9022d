import os
import re

from conan import ConanFile
from conan.tools.files import copy, load, save


class HfsetConan(ConanFile):
    name = "hfset"
    description = "Numbers finite structures, and takes the numbers apart again"
    license = "BSL-1.0"
    topics = ("sets", "pairing", "enumeration", "hypersets", "header-only")
    package_type = "header-library"
    settings = "os", "arch", "compiler", "build_type"
    options = {"with_boost": [True, False], "with_gmp": [True, False]}
    default_options = {"with_boost": False, "with_gmp": False}
    exports_sources = "include/*", "LICENSE"
    no_copy_source = True

    # Default profiles ask for C++17. This lets the CMake target raise that, as the installed one does.
    _features_module = "cmake/hfset-features.cmake"

    def set_version(self):
        header = load(self, os.path.join(self.recipe_folder, "include", "hfset", "version.hpp"))
        self.version = ".".join(re.findall(r"#define HFSET_VERSION_[A-Z]+ (\d+)", header))

    def requirements(self):
        if self.options.with_boost:
            self.requires("boost/[>=1.74.0 <2]")
        if self.options.with_gmp:
            self.requires("gmp/[>=6.2.1 <7]")

    def package_id(self):
        self.info.clear()

    def package(self):
        copy(self, "include/*.hpp", self.source_folder, self.package_folder)
        copy(self, "LICENSE", self.source_folder, os.path.join(self.package_folder, "licenses"))
        save(self, os.path.join(self.package_folder, self._features_module),
             "target_compile_features(hfset::hfset INTERFACE cxx_std_20)\n")

    def package_info(self):
        self.cpp_info.bindirs = []
        self.cpp_info.libdirs = []
        self.cpp_info.set_property("cmake_config_version_compat", "SameMinorVersion")
        self.cpp_info.set_property("cmake_build_modules", [self._features_module])
        if self.options.with_boost:
            self.cpp_info.requires.append("boost::headers")
        if self.options.with_gmp:
            self.cpp_info.requires.append("gmp::gmpxx")
