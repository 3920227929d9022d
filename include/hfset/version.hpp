#pragma once

// The only statement of the version: CMake, CPack, Conan and the explorer read it from here.
#define HFSET_VERSION_MAJOR 0
#define HFSET_VERSION_MINOR 5
#define HFSET_VERSION_PATCH 0

/// One number that grows with every release: 1.2.3 is 10203.
#define HFSET_VERSION                                                                              \
    (HFSET_VERSION_MAJOR * 10000 + HFSET_VERSION_MINOR * 100 + HFSET_VERSION_PATCH)
