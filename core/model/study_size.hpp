#pragma once

namespace linsets {

/// A study file stores a seed, not its pictures, so the layouts of its stimuli must never change. They have
/// at most this many columns. Held-Karp penalties and the faster annealing therefore start above it.
/// tests/study/released.test.ts holds the searches to that.
constexpr int kMostColumnsInStudy = 80;

}  // namespace linsets
