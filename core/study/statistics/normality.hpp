#pragma once

#include "study/statistics/outcome.hpp"

namespace linsets::study {

/// Shapiro and Wilk's W, with the weights and p of Royston's approximation (algorithm AS R94).
Outcome shapiroWilk(Sample values);

}  // namespace linsets::study
