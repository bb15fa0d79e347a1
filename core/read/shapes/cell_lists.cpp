#include "read/shapes/cell_lists.hpp"

#include "read/text/name_lists.hpp"
#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::read {
namespace {

constexpr std::string_view kSeparators[] = {"|", ";", "\n", "\r", "\t", " and ", "/", "、", ",", " / "};

/// "Ng, A." and "Roy, B.-C."
bool endsInInitials(std::string_view cell) {
  const std::string_view tail = trimmed(cell.substr(cell.rfind(',') + 1));
  return tail.ends_with('.') && tail.size() <= 8 && tail.find('.') <= 2;
}

}  // namespace

Listing listingOf(const Grid& grid, std::size_t column) {
  const Profile& profile = grid.columns[column];
  if (profile.sampled == 0) return {};
  const bool plural = isPlural(grid.head(column));
  for (const std::string_view separator : kSeparators) {
    // BibTeX joins authors so, but "Rock and Roll" is one genre.
    if (separator == " and " && !contains(lowered(grid.head(column)), "author")) continue;
    // clusterProfiler joins genes so.
    if (separator == "/" && !isOneOf(grid.head(column), " geneid core_enrichment ")) continue;
    if (separator == " / " && !plural) continue;
    std::size_t lists = 0, doubles = 0, initials = 0, tight = 0, literals = 0, decimals = 0;
    for (std::size_t row = grid.top + 1; row < grid.sampleEnd(); ++row) {
      const std::string_view cell = grid.table[row][column];
      literals += isBracketed(cell);
      const std::size_t first = cell.find(separator);
      if (first == std::string_view::npos) continue;
      ++lists;
      doubles += first == cell.rfind(separator);
      initials += endsInInitials(cell);
      tight += !contains(cell, ", ");
      decimals += numberOf(cell) || isGrouped(cell);
    }
    const double share = static_cast<double>(lists) / static_cast<double>(profile.sampled);
    if (separator != ",") {
      if (lists > 0 && (plural || share >= 0.05)) return {separator, share, true};
    } else if (literals * 2 > profile.sampled) {
      return {separator, 1, true};
    } else if (lists > 0 && !(doubles == lists && initials * 2 > lists) && (decimals < lists || plural)) {
      return {separator, share,
              plural || (share >= 0.25 && (tight == lists || doubles < lists || lists < profile.sampled))};
    }
  }
  return {};
}

}  // namespace linsets::read
