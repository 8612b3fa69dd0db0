#pragma once

/* The release of semrange that these headers belong to. CMake reads it from here. */
#define SEMRANGE_VERSION_MAJOR 1
#define SEMRANGE_VERSION_MINOR 3
#define SEMRANGE_VERSION_PATCH 0
