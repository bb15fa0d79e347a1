#include "model/matrix.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "model/disjoint_sets.hpp"

namespace linsets {
namespace {

std::vector<Indices> setsOfColumns(const Incidence& incidence) {
  std::vector<Indices> lists;
  lists.reserve(incidence.columns.size());
  for (const Column& column : incidence.columns) {
    Indices& list = lists.emplace_back();
    list.reserve(column.sets.size());
    for (const SetId set : column.sets) list.push_back(static_cast<int>(set));
  }
  return lists;
}

}  // namespace

Indices firstIndices(int count) {
  Indices indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

Indices sortedIndices(const std::vector<double>& keys) {
  Indices indices = firstIndices(countOf(keys));
  std::stable_sort(indices.begin(), indices.end(), [&](int a, int b) { return keys[a] < keys[b]; });
  return indices;
}

Matrix::Matrix(std::vector<Indices> setsOfColumns, int sets) : setsOf(std::move(setsOfColumns)) {
  Indices number(sets, 0);
  for (const Indices& list : setsOf) {
    for (const int set : list) {
      if (number[set]++ == 0) formerSet.push_back(set);
    }
  }
  std::sort(formerSet.begin(), formerSet.end());
  columnsOf.resize(formerSet.size());
  for (int set = 0; set < countOf(formerSet); ++set) {
    columnsOf[set].reserve(std::exchange(number[formerSet[set]], set));
  }
  for (int column = 0; column < columns(); ++column) {
    for (int& set : setsOf[column]) columnsOf[set = number[set]].push_back(column);
  }
}

Matrix::Matrix(const Incidence& incidence) : Matrix(setsOfColumns(incidence), countOf(incidence.sets)) {}

Matrix Matrix::select(std::span<const int> chosen) const {
  std::vector<Indices> lists;
  lists.reserve(chosen.size());
  for (const int column : chosen) lists.push_back(setsOf[column]);
  return {std::move(lists), sets()};
}

std::vector<Indices> Matrix::components() const {
  DisjointSets connected(columns());
  for (const Indices& members : columnsOf) {
    for (const int column : members) connected.join(members.front(), column);
  }
  return connected.groups();
}

}  // namespace linsets
