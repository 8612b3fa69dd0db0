#pragma once

/* Pins a C function's signature, and makes the linker find the function. */
/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are parts of a declaration. */
#define PIN(result, name, parameters)         \
  {                                           \
    result(*volatile kept) parameters = name; \
    (void)kept;                               \
  }
/* NOLINTEND(bugprone-macro-parentheses) */
