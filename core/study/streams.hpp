#pragma once

#include <cstdint>
#include <initializer_list>

#include "model/random.hpp"

namespace linsets::study {

enum class Purpose { Data, Excerpt, Questions, Labels, Orders, Tutorial, Checks };

/// A generator of its own for each use of the seed, so that one more task or style changes no other draw.
inline Random streamFor(std::uint64_t seed, Purpose purpose,
                        std::initializer_list<std::uint64_t> place = {}) {
  std::uint64_t state = Random(seed).next() + static_cast<std::uint64_t>(purpose);
  for (const std::uint64_t step : place) state = Random(state).next() + step;
  return Random(Random(state).next());
}

}  // namespace linsets::study
