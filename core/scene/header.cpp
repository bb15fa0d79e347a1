#include "scene/header.hpp"

#include <algorithm>

namespace linsets::scene {
namespace {

// In ems of the header's font.
constexpr double kGap = 0.45;
constexpr double kSpaceBetween = 0.55;
constexpr double kDotRadius = 0.48;
constexpr double kLongestName = 30;
/// Names that were asked for may shrink to this share of the usual size.
constexpr double kLeastShrink = 0.6;

std::vector<std::string> textsOf(const Column& column, ColumnLabels kind) {
  if (kind == ColumnLabels::Sizes) return {grouped(column.size)};
  std::vector<std::string> texts;
  for (const std::string& name : column.names) texts.push_back(oneLine(name));
  return texts;
}

/// In ems.
double roomForDots(const Subject& subject, ColumnLabels kind) {
  return kind == ColumnLabels::Names && !subject.options.dottedNames.empty() ? kGap + 2 * kDotRadius : 0;
}

std::size_t columnsLabelled(const Subject& subject, const Columns& columns, const Header& header) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < subject.columns().size(); ++i)
    count += header.labels(subject.columns()[i], columns.width(i));
  return count;
}

/// Level text is easier to read, so it wins unless turned text labels clearly more columns.
Header pose(const Subject& subject, const Frame& frame, const Columns& columns, ColumnLabels kind,
            double size) {
  Header across{kind, true, size, depthAcross(subject, kind)};
  Header along{kind, false, size, (kGap + kLineHeight + roomForDots(subject, kind)) * size};
  const bool upright =
      frame.orientation == Orientation::Vertical || (frame.circular() && kind == ColumnLabels::Names);
  if (upright) return across;
  const std::size_t turned = columnsLabelled(subject, columns, across);
  const std::size_t level = columnsLabelled(subject, columns, along);
  if (turned == 0 && level == 0) return {};
  const bool allTurned = turned == subject.columns().size();
  return level >= turned || (!allTurned && 10 * level >= 9 * turned) ? along : across;
}

}  // namespace

double Header::need(const Column& column) const {
  if (kind == ColumnLabels::None) return 0;
  const auto texts = textsOf(column, kind);
  const double each = across ? kLineHeight * size : widest(texts, size) + kSpaceBetween * size;
  return each * static_cast<double>(texts.size());
}

double nameSlot(const Subject& subject) { return kLineHeight * subject.smallPrint(); }

bool wantsNames(const Subject& subject) {
  const ColumnLabels asked = subject.options.columnLabels;
  if (asked != ColumnLabels::Auto && asked != ColumnLabels::Names) return false;
  return std::all_of(subject.columns().begin(), subject.columns().end(), [&](const Column& column) {
    return !column.names.empty() && (asked == ColumnLabels::Names || widest(column.names, 1) <= kLongestName);
  });
}

double depthAcross(const Subject& subject, ColumnLabels kind) {
  if (subject.options.columnLabels == ColumnLabels::None) return 0;
  double ems = 0;
  for (const Column& column : subject.columns()) ems = std::max(ems, widest(textsOf(column, kind), 1));
  return (kGap + ems + roomForDots(subject, kind)) * subject.smallPrint();
}

Header planHeader(const Subject& subject, const Frame& frame, const Columns& columns, bool names) {
  if (subject.options.columnLabels == ColumnLabels::None || subject.columns().empty()) return {};
  if (names) {
    double size = subject.smallPrint();
    const double least = subject.options.columnLabels == ColumnLabels::Names ? kLeastShrink * size
                         : subject.layout.automatic                          ? subject.smallestPrint()
                                                                             : size;
    for (std::size_t i = 0; i < subject.columns().size(); ++i) {
      const double slot = columns.width(i) / static_cast<double>(subject.columns()[i].names.size());
      size = std::min(size, std::max(slot / kLineHeight, least));
    }
    const Header header = pose(subject, frame, columns, ColumnLabels::Names, size);
    if (header.kind == ColumnLabels::Names &&
        columnsLabelled(subject, columns, header) == subject.columns().size())
      return header;
  }
  return pose(subject, frame, columns, ColumnLabels::Sizes, subject.smallPrint());
}

void drawHeader(const Subject& subject, const Frame& frame, const Columns& columns, const Header& header,
                Scene& scene) {
  if (header.kind == ColumnLabels::None) return;
  const bool names = header.kind == ColumnLabels::Names;
  const Font font{header.size, names ? subject.inks.text : subject.inks.quiet};
  const double gap = kGap * header.size;
  const double lineHeight = kLineHeight * header.size;
  const auto& dotted = subject.options.dottedNames;
  for (std::size_t i = 0; i < subject.columns().size(); ++i) {
    const Column& column = subject.columns()[i];
    if (!header.labels(column, columns.width(i))) continue;
    const auto texts = textsOf(column, header.kind);
    const double slot = columns.width(i) / static_cast<double>(texts.size());
    for (std::size_t at = 0; at < texts.size(); ++at) {
      const double along = columns.edges[i] + (static_cast<double>(at) + 0.5) * slot;
      const Text text = header.across
                            ? frame.outward(texts[at], font, along, -gap)
                            : frame.centered(texts[at], font, along, {.depth = -gap - lineHeight / 2});
      scene.columnLabels.push_back({static_cast<int>(i), text});
      if (!names || std::find(dotted.begin(), dotted.end(), column.names[at]) == dotted.end()) continue;
      const double radius = kDotRadius * header.size;
      const double beyond = 2 * gap + (header.across ? text.box.width : lineHeight) + radius;
      scene.dots.push_back({frame.point(along, -beyond), radius, font.color});
    }
  }
}

}  // namespace linsets::scene
