#include "read/plan/region_names.hpp"

#include <algorithm>

#include "read/text/name_lists.hpp"
#include "read/text/names.hpp"

namespace linsets::read {
namespace {

constexpr std::string_view kRegionSigns[] = {"\"", "[",     "∩",     "&", "|", ":",
                                             "^",  " and ", "_and_", "+", "/", ","};

/// Whether most of the parts stand alone too, and each joined name has one that does. "day:1" beside "day:2"
/// has none.
bool joinsOthers(const NameIndex& names, std::string_view sign) {
  NameIndex alone, all;
  std::vector<std::vector<std::string_view>> regions(names.size());
  for (std::uint32_t name = 0; name < names.size(); ++name) {
    splitRegion(names[name], sign, regions[name]);
    if (regions[name].empty()) return false;
    if (regions[name].size() == 1) alone.intern(regions[name][0]);
    for (const std::string_view set : regions[name]) all.intern(set);
  }
  return alone.size() > 1 && alone.size() < names.size() && alone.size() * 3 >= all.size() * 2 &&
         all.size() <= names.size() && std::all_of(regions.begin(), regions.end(), [&](const auto& sets) {
           return std::any_of(sets.begin(), sets.end(), [&](std::string_view set) { return alone.has(set); });
         });
}

}  // namespace

void splitRegion(std::string_view name, std::string_view sign, std::vector<std::string_view>& sets) {
  if (sign != "\"" && sign != "[") return static_cast<void>(splitCell(name, sign, sets));
  for (std::size_t open = 0; (open = name.find(sign)) != std::string_view::npos;) {
    const std::size_t close = name.find(sign == "[" ? ']' : '"', open + 1);
    if (close == std::string_view::npos) return;
    if (const std::string_view set = trimmed(name.substr(open + 1, close - open - 1)); !set.empty())
      sets.push_back(set);
    name.remove_prefix(close + 1);
  }
}

std::string_view regionSignOf(const NameIndex& names) {
  const auto* sign = std::find_if(std::begin(kRegionSigns), std::end(kRegionSigns),
                                  [&](std::string_view sign) { return joinsOthers(names, sign); });
  return sign == std::end(kRegionSigns) ? "" : *sign;
}

}  // namespace linsets::read
