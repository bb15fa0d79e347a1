#include "scene/choice.hpp"

#include "model/option_name.hpp"
#include "scene/margin_figure.hpp"
#include "scene/text.hpp"

namespace linsets::scene {
namespace {

std::string arrangementOf(const Subject& subject, const Scene& scene) {
  const FigureOptions& options = subject.options;
  const std::string columns = counted(subject.columns().size(), "intersection");
  const bool asked = options.columnWidths != ColumnWidths::Auto || options.minColumnWidth > 0 || options.dots;
  if (scene.arrangement == Arrangement::Bars)
    return "a bar for each of the " + columns +
           (asked ? ", to go with the options given" : ", since they are few");
  if (scene.arrangement == Arrangement::ToScale) {
    return "columns to scale, with a row for each set, " +
           (asked ? "to go with the options given"
                  : "since " + columns + " are too many for a count on each" +
                        (subject.columns().size() <= kFewColumns ? " at this width" : ""));
  }
  if (subject.layout.style == Style::Linear) return "the linear style, to go with the options given";
  std::size_t sets = 0;
  for (const auto& row : subject.rows) sets += row.size();
  return "the linked style, in which " + counted(sets, "set") + " take only " +
         counted(subject.rows.size(), subject.layout.circular ? "ring" : "row") +
         (scene.arrangement == Arrangement::Bands ? ", wrapped into bands so that every element is named"
                                                  : "");
}

}  // namespace

void explainChoice(const Subject& subject, Scene& scene) {
  const Layout& layout = subject.layout;
  if (!layout.automatic) return;
  scene.choice = "Auto chose " + arrangementOf(subject, scene);
  if (layout.columnOrder == ColumnOrder::Gathered)
    scene.choice += "; related sets are gathered, in " + blocksInWords(layout);
  scene.choice += ".";
  if (scene.readableColumns > 0) {
    scene.advice.push_back("For the largest intersections, each with its count, use " +
                           optionName("topColumns", std::to_string(scene.readableColumns)) + ".");
  }
}

std::string blocksInWords(const Layout& layout) {
  const Bounded& blocks = layout.blocks;
  return counted(blocks.count, "block") +
         (blocks.optimal() ? ", the fewest possible"
                           : " (no order has fewer than " + grouped(blocks.lowerBound) + ")");
}

}  // namespace linsets::scene
