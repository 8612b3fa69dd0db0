#pragma once

namespace semrange::tools {

/// The exit statuses of `semrange`, as grep has them.
enum Status : int { yes = 0, no = 1, trouble = 2 };

}  // namespace semrange::tools
