#include "scene/subject.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "arrange/colors_space.hpp"
#include "scene/text.hpp"

namespace linsets::scene {
namespace {

/// A palette's darkest colours are lightened this far on a dark background.
constexpr double kBlockContrast = 2.2;
/// In pixels. The first is just over 5 pt, the least that most journals accept.
constexpr double kSmallestInPrint = 6.7;
constexpr double kSmallestOnScreen = 8;

Inks inksOf(Theme theme) {
  if (theme == Theme::Dark)
    return {"#16181d", "#e9eaee", "#a3a8b3", "#3a3e48", "#1f2229",
            "#a3a8b3", "#4d535f", "#8fb3dc", "#77839a"};
  return {"#ffffff", "#1c1e22", "#5b6069", "#d3d6db", "#f4f5f7", "#535a66", "#c3c8d1", "#27496d", "#8593a8"};
}

std::vector<Range> blocksOf(const std::vector<ColumnId>& columns, const Layout& layout) {
  std::vector<Range> blocks;
  for (const ColumnId column : columns) {
    const int at = static_cast<int>(column);
    if (blocks.empty() || blocks.back().last + 1 != at) blocks.push_back({at, at});
    blocks.back().last = at;
  }
  const int lastColumn = static_cast<int>(layout.incidence.columns.size()) - 1;
  if (layout.circular && blocks.size() > 1 && blocks.front().first == 0 && blocks.back().last == lastColumn) {
    blocks.back().last = blocks.front().last;
    blocks.erase(blocks.begin());
  }
  return blocks;
}

std::string sizeText(const Subject& subject, SetId set) {
  const Incidence& incidence = subject.layout.incidence;
  const std::uint64_t size = incidence.sets[set].size;
  std::string count = subject.options.setSizes ? grouped(size) : "";
  if (subject.options.percentages && size > 0) {
    count += (count.empty() ? "" : " · ") +
             percentage(size, std::max(size, subject.elements + incidence.hidden.elements));
  }
  return count;
}

/// In an automatic figure with many sets, colour only ties together the blocks of a set that shares its row.
bool needsNoColor(const Layout& layout, const ShownSet& set) {
  const bool many = layout.automatic && !layout.circular && layout.incidence.sets.size() > kMostColoredSets;
  return many && (layout.style == Style::Linear || set.blocks.size() == 1);
}

/// For the next set of the last row. Of two blocks that touch, one is paler, or they would look like one.
std::string sharedInk(const Subject& subject, const PlacedSet& placed) {
  const std::string& ink = subject.inks.sharedBlock;
  const auto& row = subject.rows.back();
  const bool touches = !row.empty() && row.back().placed.range.last + 1 == placed.range.first;
  return touches && row.back().placed.color == ink ? subject.inks.paleSharedBlock() : ink;
}

}  // namespace

std::string percentage(std::uint64_t part, std::uint64_t whole) {
  const double percent = 100 * static_cast<double>(part) / static_cast<double>(whole);
  if (part == 0) return "0%";
  if (percent < 0.1) return "<0.1%";
  if (percent >= 99.5 && part < whole) return ">99%";
  const long tenths = std::lround(10 * percent);
  if (tenths >= 100) return std::to_string(std::lround(percent)) + "%";
  return std::to_string(tenths / 10) + "." + std::to_string(tenths % 10) + "%";
}

std::string Inks::paleSharedBlock() const { return arrange::mix(sharedBlock, background, 0.55); }

double Subject::smallestPrint() const {
  return std::min(smallPrint(), (options.physical ? kSmallestInPrint : kSmallestOnScreen) *
                                    roomForFont(options.fontFamily));
}

std::string Subject::noun() const {
  const std::string own = oneLine(options.elementNoun);
  const std::string& read = layout.incidence.elementNoun;
  return !own.empty() ? own : !read.empty() ? oneLine(read) : "elements";
}

const HighlightedColumns* Subject::highlightOf(int column) const {
  const HighlightedColumns* found = nullptr;
  for (const HighlightedColumns& highlight : highlights) {
    for (const Range run : highlight.runs) {
      if (run.first <= column && column <= run.last) found = &highlight;
    }
  }
  return found;
}

DrawnSet drawnSetOf(const Subject& subject, const ShownSet& set, int row) {
  return {.name = subject.layout.incidence.sets[set.placed.set].name,
          .shownAs = set.name,
          .color = set.placed.color,
          .hatch = set.placed.hatch,
          .row = row};
}

Subject subjectOf(const Layout& layout, const FigureOptions& options) {
  Subject subject{layout, options, inksOf(options.theme)};
  for (const Column& column : subject.columns()) subject.elements += column.size;
  std::map<std::string, SetLook> looks;
  for (const SetLook& look : options.looks) {
    if (!look.label.empty()) looks[look.set].label = look.label;
    if (!look.color.empty()) looks[look.set].color = look.color;
  }
  for (const SetSummary& set : layout.incidence.sets) {
    const std::string& label = looks[set.name].label;
    subject.names.push_back(oneLine(!label.empty() ? label : !set.label.empty() ? set.label : set.name));
  }

  if (options.palette == arrange::Palette::Grey) subject.inks.block = subject.inks.bar;
  Layout colored = layout;
  if (options.palette != arrange::Palette::Tableau) arrange::assignColors(colored, options.palette);
  const auto columns = columnsOfSets(layout.incidence);
  for (const Row& row : colored.rows) {
    subject.rows.emplace_back();
    for (const PlacedSet& placed : row) {
      ShownSet set{placed, subject.names[placed.set], sizeText(subject, placed.set)};
      set.label = set.name + (set.count.empty() || subject.labelsAside() ? "" : " (" + set.count + ")");
      set.blocks = blocksOf(columns[placed.set], layout);
      if (set.blocks.size() == 1) set.placed.link = Link::None;
      std::string& color = set.placed.color;
      if (options.theme == Theme::Dark)
        color = arrange::withContrast(color, subject.inks.background, kBlockContrast);
      if (needsNoColor(layout, set)) {
        color = layout.style == Style::Linear ? subject.inks.block : sharedInk(subject, placed);
        set.placed.hatch = 0;
      }
      if (const std::string& own = looks[layout.incidence.sets[placed.set].name].color; !own.empty())
        color = own;
      subject.rows.back().push_back(std::move(set));
    }
  }
  return subject;
}

}  // namespace linsets::scene
