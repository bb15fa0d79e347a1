#pragma once

#include <cstdint>

namespace linsets::statistics {

/// The natural logarithm of the chance that `drawn` of `population` things, of which `marked` are marked,
/// hold exactly `hits` marked ones. `hits` must be possible.
double logHypergeometric(std::int64_t hits, std::int64_t population, std::int64_t marked, std::int64_t drawn);

}  // namespace linsets::statistics
