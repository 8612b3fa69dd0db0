#pragma once

/* CMake reads the release from here. */

/** The first number of the release of semrange that these headers belong to. */
#define SEMRANGE_VERSION_MAJOR 1
/** The second number of that release. */
#define SEMRANGE_VERSION_MINOR 4
/** The third number of that release. */
#define SEMRANGE_VERSION_PATCH 0
