#include "pack/ilp.hpp"

#include <algorithm>
#include <cmath>

#include "lp/program.hpp"

namespace linsets::pack {
namespace {

constexpr std::int64_t kMostTerms = 500'000;

/// At most `limit` of these sets stand in one row or, if `perLane`, in one lane of it.
struct Group {
  Indices sets;
  int limit;
  bool perLane;
};

/// One constraint per clique is tighter than the paper's one per pair, and more so for a maximal clique.
std::vector<Indices> maximalCliques(std::vector<Indices> cliques, const Adjacency& graph) {
  std::erase_if(cliques, [](const Indices& clique) { return clique.empty(); });
  for (Indices& clique : cliques) clique = maximalClique(std::move(clique), graph);
  std::sort(cliques.begin(), cliques.end());
  cliques.erase(std::unique(cliques.begin(), cliques.end()), cliques.end());
  return cliques;
}

std::vector<Group> groupsOf(const Conflicts& conflicts, int lanes) {
  const Problem& problem = conflicts.problem;
  std::vector<Group> groups;
  const auto cliques = problem.lanes() == 1 ? rangeCliques(problem) : problem.matrix.setsOf;
  for (Indices& sets : maximalCliques(cliques, conflicts.apart))
    groups.push_back({std::move(sets), 1, false});
  if (problem.capacity() < problem.sets())
    groups.push_back({firstIndices(problem.sets()), problem.capacity(), false});
  if (problem.lanes() == 2) {
    for (Indices& sets : rangeCliques(problem)) groups.push_back({std::move(sets), 2 / lanes, true});
  }
  return groups;
}

/// The clique, then always the set with the most conflicts among those before it. GLPK branches in this
/// order.
Indices branchingOrder(const Conflicts& conflicts, const Indices& clique) {
  const int sets = conflicts.problem.sets();
  Indices ties;
  for (const Bits& apart : conflicts.apart) ties.push_back(apart.count());
  Indices order;
  for (int i = 0; i < sets; ++i) {
    const int set = i < countOf(clique)
                        ? clique[i]
                        : static_cast<int>(std::max_element(ties.begin(), ties.end()) - ties.begin());
    order.push_back(set);
    ties[set] = -1;
    conflicts.apart[set].forEach([&](int other) { ties[other] += ties[other] < 0 ? 0 : sets; });
  }
  return order;
}

/// Variable r says that row r is used. The others put a set into a slot: lane l of row r is r * lanes + l.
struct Model {
  int rows;
  int lanes;
  lp::Program program;
  std::vector<Indices> variableOf;  ///< By set and slot; -1 where the set cannot stand.

  void addRows(int lowerBound) {
    for (int row = 0; row < rows; ++row) {
      program.addVariable(-1);
      if (row < lowerBound) {
        program.setBounds(row, 1, 1);
      } else if (row > 0) {
        program.addAtMost(std::vector<lp::Term>{{row, 1}, {row - 1, -1}}, 0);
      }
    }
  }

  /// Rows can be numbered by their first set, so the i-th set needs none beyond the i-th.
  void addSets(const Conflicts& conflicts, const Indices& clique) {
    const Indices order = branchingOrder(conflicts, clique);
    variableOf.assign(order.size(), Indices(rows * lanes, -1));
    for (int i = 0; i < countOf(order); ++i) {
      std::vector<lp::Term> choices;
      for (int slot = (i < countOf(clique) ? i : 0) * lanes; slot < std::min(i + 1, rows) * lanes; ++slot) {
        const int row = slot / lanes;
        if (row < countOf(clique) && conflicts.apart[order[i]].has(clique[row])) continue;
        choices.push_back({variableOf[order[i]][slot] = program.addVariable(0), 1});
      }
      program.addExactly(choices, 1);
    }
  }

  void addGroup(const Group& group) {
    const int width = group.perLane ? 1 : lanes;
    for (int first = 0; first < rows * lanes; first += width) {
      std::vector<lp::Term> terms = {{first / lanes, -1.0 * group.limit}};
      for (const int set : group.sets) {
        for (int slot = first; slot < first + width; ++slot) {
          if (variableOf[set][slot] >= 0) terms.push_back({variableOf[set][slot], 1});
        }
      }
      if (terms.size() > 1) program.addAtMost(terms, 0);
    }
  }

  Indices rowsIn(const std::vector<bool>& solution) const {
    Indices rowOf;
    for (const Indices& slots : variableOf) {
      const auto chosen =
          std::find_if(slots.begin(), slots.end(), [&](int v) { return v >= 0 && solution[v]; });
      rowOf.push_back(static_cast<int>(chosen - slots.begin()) / lanes);
    }
    return rowOf;
  }
};

}  // namespace

void solveIlp(const Conflicts& conflicts, const Indices& clique, Packing& best, std::int64_t mostWork,
              const Deadline& deadline) {
  const Problem& problem = conflicts.problem;
  const int rows = best.rows - 1;
  // On a circle, two ranges per column do not always split into two lanes, so there the lanes are variables.
  const int lanes = problem.lanes() == 2 && problem.rules.circular ? 2 : 1;
  // The relaxation alone takes about a pivot per set and row.
  const auto isTooLarge = [&](std::int64_t terms) {
    return terms > kMostTerms || terms * problem.sets() * rows > mostWork;
  };
  std::int64_t terms = std::int64_t{problem.sets()} * rows * lanes;
  if (best.proved() || isTooLarge(terms) || problem.matrix.columns() > kMostTerms || deadline.passed())
    return;
  const std::vector<Group> groups = groupsOf(conflicts, lanes);
  for (const Group& group : groups) terms += std::int64_t{countOf(group.sets)} * rows * lanes;
  if (isTooLarge(terms)) return;

  Model model{rows, lanes};
  model.addRows(best.lowerBound);
  model.addSets(conflicts, clique);
  for (const Group& group : groups) model.addGroup(group);
  const auto result = model.program.solveInteger(
      deadline, static_cast<int>(std::min<std::int64_t>(mostWork / terms, 1 << 30)));
  const double fewest = std::clamp<double>(std::ceil(-result.bound - 1e-4), best.lowerBound, best.rows);
  if (!result.best.empty()) best.offer(model.rowsIn(result.best));
  best.lowerBound = std::min(static_cast<int>(fewest), best.rows);
}

}  // namespace linsets::pack
