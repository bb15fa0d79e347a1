#include "pipeline/pipeline.hpp"

#include <algorithm>

#include "arrange/colors.hpp"

namespace linsets {

// Columns in lexicographic order and rows by first fit: valid in every style, with no search yet.
Layout layOut(const Incidence& incidence, const LayoutOptions& options, const LayoutProgress& progress) {
  Layout layout{.style = options.style,
                .circular = options.circular,
                .maxPerRow = options.maxPerRow,
                .incidence = incidence};
  auto& ordered = layout.incidence.columns;
  std::stable_sort(ordered.begin(), ordered.end(),
                   [](const Column& a, const Column& b) { return a.sets < b.sets; });
  const auto columns = columnsOfSets(layout.incidence);
  const Link links[] = {Link::None, Link::None, Link::Center, Link::Top};
  for (const ColumnId at : ordered.ids()) {
    for (const SetId set : ordered[at].sets) {
      if (indexOf(at) == 0 ||
          !std::binary_search(columns[set].begin(), columns[set].end(), ColumnId(indexOf(at) - 1)))
        ++layout.blocks.count;
      if (columns[set].front() != at) continue;
      const Range range{static_cast<int>(at), static_cast<int>(columns[set].back())};
      auto row = std::find_if(layout.rows.begin(), layout.rows.end(), [&](const Row& open) {
        return options.style != Style::Linear && open.back().range.last < range.first &&
               static_cast<int>(open.size()) != options.maxPerRow;
      });
      if (row == layout.rows.end()) row = layout.rows.emplace(row);
      row->push_back({.set = set, .range = range, .link = links[static_cast<int>(options.style)]});
    }
  }
  layout.rowCount.count = static_cast<int>(layout.rows.size());
  arrange::assignColors(layout);
  if (progress) progress(layout);
  return layout;
}

}  // namespace linsets
