#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "study/statistics/outcome.hpp"

namespace linsets::study {

constexpr int kResamples = 10'000;

/// A value with its 95% percentile bootstrap interval.
struct Estimate {
  double value = 0;
  double low = 0;
  double high = 0;
};

/// The second style against the first.
struct Effect {
  std::size_t first = 0;
  std::size_t second = 0;
  Estimate size;
  double rankBiserial = 0;  ///< From -1 to 1, and positive where the second has the higher values.
};

struct Effects {
  std::vector<Estimate> means;  ///< By style.
  std::vector<Effect> pairs;    ///< All of them, significant or not.
  /// The share of the ranks' variance that the styles explain: Kendall's W if paired, else epsilon squared.
  std::optional<double> explained;
};

enum class Contrast {
  Difference,  ///< Of arithmetic means.
  Ratio,       ///< Of geometric means, as suits skewed times. Values below 1 count as 1.
};

/// Resamples participants: whole if `paired`, else within each style. Empty if a style has fewer than two.
Effects effectsOf(const Samples& styles, bool paired, Contrast contrast, std::uint32_t seed);

}  // namespace linsets::study
