#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "model/ids.hpp"
#include "model/set_system.hpp"

namespace linsets {

/// A column with more elements than this carries no names, since no figure could show them.
constexpr std::size_t kMostNamesInColumn = 100;

/// The elements that have the same memberships.
struct Column {
  std::vector<SetId> sets;         ///< Ascending. Empty for the elements in no set.
  std::uint64_t size = 0;          ///< The number of elements, or the sum of their weights.
  std::vector<std::string> names;  ///< Of all its elements, or empty when they are many or weighted.
  std::vector<ColumnId> sources;   ///< The columns of the unfiltered data that it stands for.
};

struct SetSummary {
  std::string name;
  std::uint64_t size = 0;  ///< In the whole data, whatever a filter hides.
  std::string label;       ///< What a figure calls it. Empty when the name serves.
  /// Facts about the set, as name and value. No name repeats.
  std::vector<std::pair<std::string, std::string>> attributes;
  /// Its place in the palette, which stays the same in every layout; -1 to be coloured by its neighbours.
  int colorIndex = -1;
};

/// How intersections were chosen, for the figure to say.
struct ColumnChoice {
  std::uint64_t among = 0;  ///< The intersections to choose from, or 0 if there was no such choice.
  bool largest = false;     ///< Only the largest are shown.
  int minDegree = 0;        ///< 0 for no bound, as for the next.
  int maxDegree = 0;
  std::uint64_t minSize = 0;
};

/// What filters have left out.
struct Hidden {
  std::uint64_t sets = 0;
  std::uint64_t columns = 0;
  std::uint64_t elements = 0;
  ColumnChoice choice;
};

/// Sets against columns: all that solving and drawing need, at a size that does not grow with the elements.
struct Incidence {
  IdVector<SetId, SetSummary> sets;
  IdVector<ColumnId, Column> columns;
  Hidden hidden;
  /// What the elements are, as a lower-case plural such as "genes". Empty when that is unknown.
  std::string elementNoun;
};

struct MergedElements {
  Incidence incidence;
  IdVector<ElementId, ColumnId> columnOf;
};

/// Merges equal elements into columns, numbered by their first element, in time linear in the memberships.
MergedElements mergeElements(const SetSystem& system);

/// With this many sets or fewer, each can have a colour of its own.
constexpr std::size_t kMostColoredSets = 10;

/// Gives each of a few sets that has no `colorIndex` its own place in the list. Many sets are left as they
/// are.
void fixColors(Incidence& incidence);

/// The columns of each set, ascending.
IdVector<SetId, std::vector<ColumnId>> columnsOfSets(const Incidence& incidence);

}  // namespace linsets
