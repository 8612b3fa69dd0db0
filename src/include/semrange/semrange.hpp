#pragma once

// The whole public interface.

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
