#pragma once

#include <string_view>
#include <vector>

#include "read/name_index.hpp"
#include "read/table/grid.hpp"

namespace linsets::read {

/// The names of sets in a column of regions that joins them with spaces, as the Venn tool of Ghent University
/// does, even where a name holds spaces itself.
class SpacedNames {
 public:
  /// The tool lists the regions from most sets to fewest, so the names are learnt from the bottom up.
  SpacedNames(const Grid& grid, std::size_t column);

  /// Appends the longest known names, from the left. Each run of words between them is one more name, or with
  /// `byWord` one for each word.
  void split(std::string_view cell, std::vector<std::string_view>& names, bool byWord = false) const;

 private:
  /// The known name that the text starts with, or nothing.
  std::string_view longestAt(std::string_view text) const;

  NameIndex known_;
};

}  // namespace linsets::read
