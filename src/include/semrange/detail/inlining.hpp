#pragma once

// A rare path is kept out of line so that the common one saves no registers for it.

#if defined(__GNUC__)
#define SEMRANGE_NOINLINE __attribute__((noinline))
#define SEMRANGE_INLINE __attribute__((always_inline)) inline
#elif defined(_MSC_VER)
#define SEMRANGE_NOINLINE __declspec(noinline)
#define SEMRANGE_INLINE __forceinline
#else
#define SEMRANGE_NOINLINE
#define SEMRANGE_INLINE inline
#endif
