#include "pack/matching.hpp"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/max_cardinality_matching.hpp>
#include <cstdint>

namespace linsets::pack {
namespace {

/// About 100 bytes each in Boost's lists.
constexpr std::int64_t kMostPairs = 2'000'000;

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Vertex = Graph::vertex_descriptor;

}  // namespace

void matchPairs(const Conflicts& conflicts, Packing& best, const Deadline& deadline) {
  const int sets = conflicts.problem.sets();
  std::int64_t ends = 0;
  for (const Bits& apart : conflicts.apart) ends += sets - 1 - apart.count();
  if (ends > 2 * kMostPairs) return;
  Graph graph(sets);
  for (int a = 0; a < sets; ++a) {
    if (a % 64 == 63 && deadline.passed()) return;
    for (int b = 0; b < a; ++b) {
      if (!conflicts.apart[a].has(b)) boost::add_edge(a, b, graph);
    }
  }

  std::vector<Vertex> mate(sets, Graph::null_vertex());
  for (const Indices& row : best.setsInRows()) {
    if (row.size() < 2) continue;
    mate[row[0]] = row[1];
    mate[row[1]] = row[0];
  }
  using IndexMap = boost::property_map<Graph, boost::vertex_index_t>::const_type;
  boost::edmonds_augmenting_path_finder<Graph, Vertex*, IndexMap> finder(graph, mate.data(), IndexMap());
  bool maximum = false;
  while (!maximum && !deadline.passed()) maximum = !finder.augment_matching();
  finder.get_current_matching(mate.data());

  Indices rowOf(sets);
  for (int set = 0; set < sets; ++set) rowOf[set] = static_cast<int>(std::min<Vertex>(set, mate[set]));
  best.offer(rowOf);
  if (maximum) best.lowerBound = best.rows;
}

}  // namespace linsets::pack
