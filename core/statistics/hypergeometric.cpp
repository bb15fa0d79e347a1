// Loader's saddle-point form ("Fast and accurate computation of binomial probabilities", 2000). Differences
// of log-factorials lose a digit each time the population grows tenfold, and this form does not.
#include "statistics/hypergeometric.hpp"

#include <cmath>

namespace linsets::statistics {
namespace {

constexpr double kTwoPi = 6.283185307179586477;

/// log(n!) less Stirling's approximation of it, for a whole n from 1.
double stirlingError(double n) {
  if (n < 16) {
    double factorial = 1;
    for (int factor = 2; factor <= n; ++factor) factorial *= factor;
    return std::log(factorial / std::sqrt(kTwoPi * n)) - n * std::log(n) + n;
  }
  const double square = n * n;
  return (1.0 / 12 -
          (1.0 / 360 - (1.0 / 1260 - (1.0 / 1680 - 1.0 / 1188 / square) / square) / square) / square) /
         n;
}

/// x log(x / mean) + mean - x, by a series where its terms would cancel.
double deviance(double x, double mean) {
  if (x == 0) return mean;
  if (std::abs(x - mean) >= 0.1 * (x + mean)) return x * std::log(x / mean) + mean - x;
  const double ratio = (x - mean) / (x + mean);
  double sum = (x - mean) * ratio;
  double power = 2 * x * ratio;
  for (int odd = 3;; odd += 2) {
    power *= ratio * ratio;
    const double next = sum + power / odd;
    if (next == sum) return sum;
    sum = next;
  }
}

double logBinomial(double hits, double trials, double chance, double counterChance) {
  const double misses = trials - hits;
  const double exponent = -deviance(hits, trials * chance) - deviance(misses, trials * counterChance);
  if (hits == 0 || misses == 0) return exponent;
  return exponent + stirlingError(trials) - stirlingError(hits) - stirlingError(misses) -
         0.5 * std::log(kTwoPi * hits * misses / trials);
}

}  // namespace

double logHypergeometric(std::int64_t hits, std::int64_t population, std::int64_t marked,
                         std::int64_t drawn) {
  if (drawn == 0 || drawn == population) return 0;
  const auto all = static_cast<double>(population);
  const auto term = [&](std::int64_t some, std::int64_t trials) {
    return logBinomial(static_cast<double>(some), static_cast<double>(trials),
                       static_cast<double>(drawn) / all, static_cast<double>(population - drawn) / all);
  };
  return term(hits, marked) + term(drawn - hits, population - marked) - term(drawn, population);
}

}  // namespace linsets::statistics
