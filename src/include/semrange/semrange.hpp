#pragma once

/// @mainpage
/// semrange reads npm's versions and ranges. Include `<semrange/semrange.hpp>` for the whole C++
/// interface, or `<semrange/semrange.h>` for the C interface.
///
/// - The namespace ::semrange lists every C++ function and type.
/// - semrange::Version and semrange::Range are the two main types.
/// - A function that can fail returns a semrange::Result.
/// - semrange.h lists the C functions.

#include "semrange/advisory.hpp"
#include "semrange/comparator.hpp"
#include "semrange/explain.hpp"
#include "semrange/format.hpp"
#include "semrange/functions.hpp"
#include "semrange/index.hpp"
#include "semrange/limits.hpp"
#include "semrange/literals.hpp"
#include "semrange/options.hpp"
#include "semrange/range.hpp"
#include "semrange/release.hpp"
#include "semrange/result.hpp"
#include "semrange/sets.hpp"
#include "semrange/text.hpp"
#include "semrange/tree.hpp"
#include "semrange/update.hpp"
#include "semrange/version.hpp"
#include "semrange/version_set.hpp"
