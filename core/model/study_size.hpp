#pragma once

namespace linsets {

/// A study file stores a seed, not its pictures, so the layouts of its stimuli must never change. They have
/// at most this many columns. Searches that came later, such as Held-Karp penalties, therefore start above
/// it, or are left out under LayoutOptions::forStudy. tests/study/released.test.ts holds the searches to
/// that.
constexpr int kMostColumnsInStudy = 80;

}  // namespace linsets
