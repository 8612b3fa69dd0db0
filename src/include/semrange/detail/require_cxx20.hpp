#pragma once

// A missing file stops the compiler at once, where #error would be followed by dozens of others.
#if __cplusplus <= 201703L && (!defined(_MSVC_LANG) || _MSVC_LANG <= 201703L)
#include <semrange needs C++20: compile with -std=c++20, or include semrange.h for the C interface>
#endif
