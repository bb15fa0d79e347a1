#include "scene/margin_rows.hpp"

#include <algorithm>

#include "arrange/colors_space.hpp"
#include "model/matrix.hpp"
#include "scene/conventions.hpp"
#include "scene/set_attributes.hpp"

namespace linsets::scene {
namespace {

/// Of the plot's length, and at most half a pixel: a thinner block would not show at all.
constexpr double kThinnestBlock = 1.0 / 1800;

Box boxOf(Span along, Span height) { return {along.from, height.from, along.size(), height.size()}; }

Span around(double middle, double size) { return {middle - size / 2, middle + size / 2}; }

/// Under bars a block stops short of its columns' edges. To scale it is exact.
Span blockSpan(const Subject& subject, const PanelArea& area, Range block, bool toScale) {
  const Span span = area.spanOf(block);
  if (toScale)
    return around(span.middle(), std::max(span.size(), std::min(0.5, kThinnestBlock * area.plot.size())));
  const double narrower = std::min(area.columns[block.first].size(), area.columns[block.last].size());
  return around(span.middle(), span.size() - std::min(0.14 * narrower, 0.4 * subject.em()));
}

/// Beside many blocks in one ink, the highlighted parts take the highlight's colour.
void drawHighlightedParts(const Subject& subject, const PanelArea& area, int set, const Body& body,
                          Scene& scene) {
  const bool toScale = scene.arrangement == Arrangement::ToScale;
  for (const HighlightedColumns& highlight : subject.highlights) {
    for (const Block& block : scene.sets[set].blocks) {
      for (const Range run : highlight.runs) {
        const Range part{std::max(run.first, block.columns.first), std::min(run.last, block.columns.last)};
        if (part.first > part.last) continue;
        const Span along = blockSpan(subject, area, part, toScale);
        const Box box{along.from, block.shape.box.y, along.size(), block.shape.box.height};
        scene.marks.push_back(
            {Rectangle{box, body.blockRadius}, Layer::Sets, "highlight", filled(highlight.color), set});
      }
    }
  }
}

/// A notch between each two columns of a block, so that the eye can carry a bar down through it.
void drawNotches(const Subject& subject, const PanelArea& area, int set, Scene& scene) {
  std::vector<Line> notches;
  for (const Block& block : scene.sets[set].blocks) {
    const Box& box = block.shape.box;
    for (int column = block.columns.first; column < block.columns.last; ++column) {
      const double x = subject.options.mirror ? area.columns[column].from : area.columns[column].to;
      notches.push_back({{x, box.y}, {x, box.y + box.height}});
    }
  }
  if (notches.empty()) return;
  const std::string pale = arrange::mix(scene.sets[set].color, subject.inks.background, 0.55);
  scene.marks.push_back({pathOf(notches), Layer::Sets, "notches", stroked(pale, 0.05 * subject.em()), set});
}

/// An UpSet plot's matrix: a dark dot for each membership, a pale one elsewhere, and a line down each column.
void drawDots(const Subject& subject, const PanelArea& area, const std::vector<Span>& rows, double height,
              Scene& scene) {
  IdVector<SetId, int> rowOf(subject.layout.incidence.sets.size());
  for (int row = 0; row < countOf(rows); ++row) rowOf[subject.rows[row].front().placed.set] = row;
  for (int column = 0; column < countOf(area.columns); ++column) {
    const double x = area.columns[column].middle();
    const double radius = 0.33 * std::min(height, area.columns[column].size());
    const HighlightedColumns* highlight = subject.highlightOf(column);
    const std::string& ink = highlight ? highlight->color : subject.inks.text;
    std::vector<char> member(rows.size());
    Span reach{rows.empty() ? 0 : rows.back().to, 0};
    for (const SetId set : subject.columns()[column].sets) {
      const double y = rows[rowOf[set]].middle();
      member[rowOf[set]] = true;
      reach = {std::min(reach.from, y), std::max(reach.to, y)};
      scene.marks.push_back({Circle{{x, y}, radius}, Layer::Sets, "block", filled(ink), rowOf[set]});
    }
    for (int row = 0; row < countOf(rows); ++row) {
      if (!member[row])
        scene.marks.push_back(
            {Circle{{x, rows[row].middle()}, radius}, Layer::Guides, "blank", filled(subject.inks.guide)});
    }
    if (reach.size() > 0)
      scene.marks.push_back(
          {pathOf({{{x, reach.from}, {x, reach.to}}}), Layer::Guides, "stem", stroked(ink, 0.4 * radius)});
  }
}

void drawRowGuides(const PanelArea& area, Scene& scene) {
  for (const Span column : area.columns) {
    if (column.size() < kGuideSpacing) return;
  }
  for (const Span column : area.columns) {
    if (column.from > area.plot.from + 1e-6)
      scene.guides.push_back({{column.from, scene.plot.y}, {column.from, scene.plot.y + scene.plot.height}});
  }
}

}  // namespace

double usualRowHeight(const Subject& subject, const Margins& margins) {
  const std::size_t rows = subject.rows.size();
  return (rows <= 6                         ? 1.8
          : rows <= kMostColoredSets        ? 1.6
          : margins.fontSize < subject.em() ? 1.4
                                            : 1.3) *
         margins.fontSize;
}

std::vector<Span> stackRows(const Margins& margins, double top, double height) {
  std::vector<Span> rows;
  for (const auto& lines : margins.names) {
    if (!margins.headings[rows.size()].empty()) top += kGroupHeading * margins.fontSize;
    rows.push_back({top, top + std::max(height, (countOf(lines) * kLineHeight + 0.2) * margins.fontSize)});
    top = rows.back().to;
  }
  return rows;
}

void drawRows(const Subject& subject, const PanelArea& area, const std::vector<Span>& rows, double height,
              Body& body, Scene& scene) {
  const bool toScale = scene.arrangement == Arrangement::ToScale;
  const bool guides = subject.options.guides && !subject.options.dots;
  body.blockRadius = toScale ? 0 : 0.18 * subject.em();
  body.drawsOwnBlocks = subject.options.dots;
  scene.guideColor = arrange::mix(subject.inks.guide, subject.inks.background, 0.65);
  for (const Span column : area.columns)
    scene.columns.push_back({boxOf(column, {scene.plot.y, scene.plot.y + scene.plot.height})});
  if (guides) drawRowGuides(area, scene);
  for (int row = 0; row < countOf(rows); ++row) {
    const ShownSet& set = subject.rows[row].front();
    scene.rows.push_back({boxOf(area.plot, rows[row])});
    if (row % 2 == 0) scene.tracks.push_back(scene.rows.back());
    DrawnSet& drawn = scene.sets.emplace_back(drawnSetOf(subject, set, row));
    drawn.placement = Placement::Margin;
    const Span band = around(rows[row].middle(), (toScale ? 0.8 : 0.66) * height);
    for (const Range block : set.blocks)
      drawn.blocks.push_back({block, {boxOf(blockSpan(subject, area, block, toScale), band)}});
    if (subject.options.dots) continue;
    if (!scene.guides.empty() && !toScale) drawNotches(subject, area, row, scene);
    if (drawn.color == subject.inks.block) drawHighlightedParts(subject, area, row, body, scene);
  }
  if (subject.options.dots) drawDots(subject, area, rows, height, scene);
}

}  // namespace linsets::scene
