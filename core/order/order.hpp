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
  Heuristic,  ///< A long one.
  Proof,      ///< Branch and cut as well.
};

struct Options {
  Effort effort = Effort::Proof;
  bool circular = false;
  Indices together;  ///< Sets that must each be one block. The bound then holds under that condition.
  std::uint32_t seed = 1;
};

struct Ordering {
  Indices columns;
  Bounded blocks;
};

/// Is told that there is a better order or bound. Building it takes time, so it may decline to ask.
using Progress = std::function<void(const std::function<Ordering()>& current)>;

/// Throws an Error of kind Impossible if no order keeps the sets together.
Ordering orderColumns(const Matrix& matrix, const Options& options, const Deadline& deadline,
                      const Progress& progress = {});

int countBlocks(const Matrix& matrix, const Indices& order, bool circular);

/// 1 for each set, but for those kept together: one more block of theirs outweighs all others.
Indices setWeights(const Matrix& matrix, const Indices& together, int blocks);

}  // namespace linsets::order
