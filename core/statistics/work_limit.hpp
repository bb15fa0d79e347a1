#pragma once

#include <cstdint>

#include "model/error.hpp"
#include "model/numeral.hpp"
#include "model/option_name.hpp"

namespace linsets::statistics {

/// Counts steps, so that a test of huge sets is refused within seconds, and alike on every machine.
class WorkLimit {
 public:
  explicit WorkLimit(std::uint64_t steps = 400'000'000) : most_(steps) {}

  void spend(std::uint64_t steps) {
    spent_ += steps;
    if (spent_ <= most_) return;
    throw Error(ErrorKind::Usage, "Exact tests of these combinations take more than the limit of " +
                                      numeral(most_) + " steps. Lower " + optionName("maxDegree") +
                                      ", or choose fewer sets with " + optionName("top") + " or " +
                                      optionName("only") + ".");
  }

 private:
  std::uint64_t most_;
  std::uint64_t spent_ = 0;
};

}  // namespace linsets::statistics
