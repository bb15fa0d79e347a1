#include "study/statistics/normality.hpp"

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <numbers>
#include <numeric>

#include "study/statistics/distributions.hpp"

namespace linsets::study {
namespace {

/// The coefficients begin with the constant.
double polynomial(std::initializer_list<double> coefficients, double x) {
  double value = 0;
  for (auto at = std::rbegin(coefficients); at != std::rend(coefficients); ++at) value = value * x + *at;
  return value;
}

/// The weights of the gaps between the largest and smallest value, the next two, and so on inwards.
Sample weights(std::size_t count) {
  if (count == 3) return {std::sqrt(0.5)};
  const auto n = static_cast<double>(count);
  Sample scores(count / 2);
  for (std::size_t i = 0; i < scores.size(); ++i) {
    scores[i] = -normalQuantile((static_cast<double>(i) + 0.625) / (n + 0.25));
  }
  double scoreSquares = 2 * std::inner_product(scores.begin(), scores.end(), scores.begin(), 0.0);
  const double u = 1 / std::sqrt(n);
  Sample weights{scores[0] / std::sqrt(scoreSquares) +
                 polynomial({0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056}, u)};
  if (count > 5) {
    weights.push_back(scores[1] / std::sqrt(scoreSquares) +
                      polynomial({0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633}, u));
  }
  double weightSquares = 1;
  for (std::size_t i = 0; i < weights.size(); ++i) {
    scoreSquares -= 2 * scores[i] * scores[i];
    weightSquares -= 2 * weights[i] * weights[i];
  }
  const double scale = std::sqrt(weightSquares / scoreSquares);
  while (weights.size() < scores.size()) weights.push_back(scores[weights.size()] * scale);
  return weights;
}

double significance(double w, double n) {
  if (w >= 1) return 1;
  if (n == 3) return std::max(0.0, 6 / std::numbers::pi * std::asin(std::sqrt(w)) - 2);
  const double y = std::log(1 - w);
  if (n > 11) {
    const double mean = polynomial({-1.5861, -0.31082, -0.083751, 0.0038915}, std::log(n));
    return normalTail((y - mean) / std::exp(polynomial({-0.4803, -0.082676, 0.0030302}, std::log(n))));
  }
  const double bound = polynomial({-2.273, 0.459}, n);
  if (y >= bound) return 0;
  const double mean = polynomial({0.544, -0.39978, 0.025054, -6.714e-4}, n);
  const double deviation = std::exp(polynomial({1.3822, -0.77857, 0.062767, -0.0020322}, n));
  return normalTail((-std::log(bound - y) - mean) / deviation);
}

}  // namespace

Outcome shapiroWilk(Sample values) {
  const char* test = "Shapiro-Wilk";
  if (values.size() < 3) return {.test = test, .note = "it takes three participants"};
  std::sort(values.begin(), values.end());
  if (values.front() == values.back()) return {.test = test, .note = "all values are equal"};
  const auto n = static_cast<double>(values.size());
  const double mean = std::accumulate(values.begin(), values.end(), 0.0) / n;
  double squares = 0;
  for (const double value : values) squares += (value - mean) * (value - mean);
  double slope = 0;
  const Sample weight = weights(values.size());
  for (std::size_t i = 0; i < weight.size(); ++i) {
    slope += weight[i] * (values[values.size() - 1 - i] - values[i]);
  }
  const double w = std::min(1.0, slope * slope / squares);
  return {test, w, significance(w, n)};
}

}  // namespace linsets::study
