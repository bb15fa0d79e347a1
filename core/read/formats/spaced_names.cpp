#include "read/formats/spaced_names.hpp"

#include <algorithm>

#include "read/text/names.hpp"

namespace linsets::read {

SpacedNames::SpacedNames(const Grid& grid, std::size_t column) {
  for (std::size_t at = grid.body; at < grid.bottom; ++at) {
    const std::string_view cell = grid.table[at][column];
    if (!cell.empty() && !contains(cell, " ")) known_.intern(cell);
  }
  std::vector<std::string_view> names;
  for (std::size_t at = grid.bottom; at-- > grid.body;) {
    const std::string_view cell = grid.table[at][column];
    if (cell.empty()) continue;
    const std::size_t below = names.size();
    for (const bool byWord : {false, true}) {
      names.clear();
      split(cell, names, byWord);
      if (names.size() >= below) break;
    }
    for (const std::string_view name : names) known_.intern(name);
  }
}

std::string_view SpacedNames::longestAt(std::string_view text) const {
  constexpr std::size_t kLongestName = 100;
  for (std::size_t end = std::min(text.size(), kLongestName); end > 0; --end) {
    if ((end == text.size() || text[end] == ' ') && known_.has(text.substr(0, end)))
      return text.substr(0, end);
  }
  return {};
}

void SpacedNames::split(std::string_view cell, std::vector<std::string_view>& names, bool byWord) const {
  bool inRun = false;
  while (!(cell = trimmed(cell)).empty()) {
    const std::string_view known = longestAt(cell);
    const std::string_view name = known.empty() ? cell.substr(0, cell.find(' ')) : known;
    if (inRun && known.empty()) {
      names.back() = {names.back().data(), static_cast<std::size_t>(name.end() - names.back().begin())};
    } else {
      names.push_back(name);
    }
    inRun = known.empty() && !byWord;
    cell.remove_prefix(name.size());
  }
}

}  // namespace linsets::read
