#pragma once

namespace semrange::bench {

/// Runs a command on this standard input, without output, and prints its nanoseconds and its peak
/// KiB. Node.js would add the cost of its own fork to both.
int measure_process(char** command);

}  // namespace semrange::bench
