#include "order/reduce.hpp"

#include <algorithm>

#include "model/disjoint_sets.hpp"

namespace linsets::order {
namespace {

/// Each pass can enable another, but on real data a third finds next to nothing.
constexpr int kPasses = 2;

Component subset(const Component& whole, std::vector<Indices> lists, std::vector<Indices> columns) {
  Component part{Matrix(std::move(lists), whole.matrix.sets()), std::move(columns)};
  for (int& set : part.matrix.formerSet) set = whole.matrix.formerSet[set];
  return part;
}

Component simplify(const Component& whole) {
  const Matrix& matrix = whole.matrix;
  std::vector<Indices> lists = matrix.setsOf;
  for (Indices& list : lists) {
    std::erase_if(list, [&](int set) {
      const int size = countOf(matrix.columnsOf[set]);
      return size == 1 || size == matrix.columns();
    });
  }
  const Indices sorted = lexicographicOrder(lists);
  DisjointSets equal(matrix.columns());
  for (int i = 1; i < matrix.columns(); ++i) {
    if (lists[sorted[i - 1]] == lists[sorted[i]]) equal.join(sorted[i - 1], sorted[i]);
  }
  std::vector<Indices> merged;
  std::vector<Indices> columns;
  for (const Indices& group : equal.groups()) {
    merged.push_back(std::move(lists[group.front()]));
    Indices& all = columns.emplace_back();
    for (const int column : group)
      all.insert(all.end(), whole.columns[column].begin(), whole.columns[column].end());
  }
  return subset(whole, std::move(merged), std::move(columns));
}

}  // namespace

Indices lexicographicOrder(const std::vector<Indices>& lists) {
  Indices order = firstIndices(countOf(lists));
  std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return lists[a] < lists[b]; });
  return order;
}

std::vector<Component> reduce(const Matrix& matrix, const Indices& start) {
  Component whole{matrix.select(start), {}};
  for (const int column : start) whole.columns.push_back({column});
  for (int pass = 0; pass < kPasses; ++pass) whole = simplify(whole);

  std::vector<Component> components;
  for (const Indices& group : whole.matrix.components()) {
    std::vector<Indices> lists;
    std::vector<Indices> columns;
    for (const int column : group) {
      lists.push_back(std::move(whole.matrix.setsOf[column]));
      columns.push_back(std::move(whole.columns[column]));
    }
    components.push_back(subset(whole, std::move(lists), std::move(columns)));
  }
  return components;
}

}  // namespace linsets::order
