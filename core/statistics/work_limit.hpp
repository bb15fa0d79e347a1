#pragma once

#include <cstdint>

#include "model/error.hpp"
#include "model/option_name.hpp"

namespace linsets::statistics {

/// Counts steps, so that a test of huge sets is refused within seconds, and alike on every machine.
class WorkLimit {
 public:
  void spend(std::uint64_t steps) {
    spent_ += steps;
    if (spent_ <= kMostSteps) return;
    throw Error(ErrorKind::Usage,
                "Exact tests of these combinations take more than the limit of 400 million steps. Lower " +
                    optionName("maxDegree") + ", or choose fewer sets with " + optionName("top") + " or " +
                    optionName("only") + ".");
  }

 private:
  static constexpr std::uint64_t kMostSteps = 400'000'000;
  std::uint64_t spent_ = 0;
};

}  // namespace linsets::statistics
