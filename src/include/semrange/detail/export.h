#pragma once

#include "semrange/detail/release_number.h"

/* Marks what a shared build exports. Everything else is hidden. */
#if defined(SEMRANGE_DLL) && defined(SEMRANGE_BUILDING)
#define SEMRANGE_API __declspec(dllexport)
#elif defined(SEMRANGE_DLL)
#define SEMRANGE_API __declspec(dllimport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define SEMRANGE_API __attribute__((visibility("default")))
#else
#define SEMRANGE_API
#endif
