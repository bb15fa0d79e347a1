#pragma once

#include <string>
#include <vector>

#include "model/incidence.hpp"
#include "model/random.hpp"

namespace linsets::test {

/// The elements of each set, by number.
using Lists = std::vector<std::vector<int>>;

inline Incidence incidenceOf(const Lists& sets, int elements) {
  SetSystem system;
  for (int element = 0; element < elements; ++element)
    system.elements.push_back("e" + std::to_string(element));
  for (const auto& members : sets) {
    Set set{"S" + std::to_string(system.sets.size()), {}};
    for (const int element : members) set.elements.push_back(static_cast<ElementId>(element));
    system.sets.push_back(set);
  }
  return mergeElements(system).incidence;
}

/// Sets may come out empty or equal, and elements in no set.
inline Incidence randomIncidence(Random& random, int sets, int elements, double density) {
  Lists lists(sets);
  for (auto& members : lists) {
    for (int element = 0; element < elements; ++element) {
      if (random.unit() < density) members.push_back(element);
    }
  }
  return incidenceOf(lists, elements);
}

using Pairs = std::vector<std::pair<int, int>>;

/// Vertices become sets and edges elements, so the packed style's rows are the graph's colours.
inline Incidence incidenceOfGraph(int vertices, const Pairs& edges) {
  Lists lists(vertices);
  for (int edge = 0; edge < static_cast<int>(edges.size()); ++edge) {
    lists[edges[edge].first].push_back(edge);
    lists[edges[edge].second].push_back(edge);
  }
  return incidenceOf(lists, static_cast<int>(edges.size()));
}

/// Mycielski's graph with this chromatic number. It has no triangle.
inline Incidence mycielski(int colours) {
  int vertices = 2;
  Pairs edges = {{0, 1}};
  for (int k = 2; k < colours; ++k, vertices = 2 * vertices + 1) {
    for (const auto& [a, b] : Pairs(edges)) {
      edges.emplace_back(a, vertices + b);
      edges.emplace_back(b, vertices + a);
    }
    for (int vertex = 0; vertex < vertices; ++vertex) edges.emplace_back(vertices + vertex, 2 * vertices);
  }
  return incidenceOfGraph(vertices, edges);
}

}  // namespace linsets::test
