#pragma once

#include <cstdint>
#include <functional>

#include "model/deadline.hpp"
#include "pack/problem.hpp"

/// Stage II: the fewest rows for a given column order.
namespace linsets::pack {

/// Each effort does all that the one before it does, until the rows meet their bound.
enum class Effort {
  Sweep,      ///< One pass, in about linear time.
  Quick,      ///< DSATUR, a clique, matching for two sets per row, and a short local search.
  Heuristic,  ///< A longer local search.
  Bounded,    ///< The ILP and backtracking, within a fixed amount of work.
  Proof,      ///< Both, until the deadline.
};

/// The sweep's packing, with the bounds that take no search.
Packing firstPacking(const Problem& problem);

/// Looks for fewer rows and a higher bound, and calls `onStep` before each long search.
void improve(const Problem& problem, Packing& best, Effort effort, std::uint32_t seed,
             const Deadline& deadline, const std::function<void()>& onStep = {});

/// A number of rows that the problem's sets need in every column order.
int boundForAnyOrder(const Problem& problem, Effort effort, std::uint32_t seed, const Deadline& deadline);

}  // namespace linsets::pack
