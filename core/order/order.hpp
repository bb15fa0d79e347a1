#pragma once

#include <cstdint>
#include <functional>

#include "model/deadline.hpp"
#include "model/layout.hpp"
#include "model/matrix.hpp"

/// Stage I: the column order with the fewest blocks.
namespace linsets::order {

enum class Effort {
  Quick,      ///< A short local search.
  Heuristic,  ///< Held-Karp penalties, which give a bound and guide a longer one.
  Bounded,    ///< Branch and cut as well, for a fixed amount of work: about a second.
  Proof,      ///< Branch and cut until the deadline.
};

struct Options {
  Effort effort = Effort::Proof;
  bool circular = false;
  Indices together;  ///< Sets that must each be one block. The bound then holds under that condition.
  std::uint32_t seed = 1;
  Indices weights;        ///< What each block of each set costs. Empty when all cost 1.
  bool forStudy = false;  ///< See LayoutOptions.
};

struct Ordering {
  Indices columns;
  Bounded cost;  ///< The blocks, each counted with its set's weight.
};

/// Called when the order or its bound has improved. Building the order takes time, so that is left to
/// `current`.
using Progress = std::function<void(const std::function<Ordering()>& current)>;

/// Throws an Error of kind Impossible if no order keeps the sets together.
Ordering orderColumns(const Matrix& matrix, const Options& options, const Deadline& deadline,
                      const Progress& progress = {});

/// With weights, each block counts as much as its set weighs.
int countBlocks(const Matrix& matrix, const Indices& order, bool circular, const Indices& weights = {});

/// The options' weight for each set, but more than `cost` for those kept together: where a valid order costs
/// that much, none that splits one of them is better.
Indices setWeights(const Matrix& matrix, const Options& options, std::int64_t cost);

}  // namespace linsets::order
