#include "scene/scene_marks.hpp"

#include <algorithm>

#include "model/matrix.hpp"

namespace linsets::scene {
namespace {

// In pixels.
constexpr double kGuideWidth = 0.6;
constexpr double kLeaderWidth = 1;

void addSet(const Body& body, const DrawnSet& set, int index, Marks& marks) {
  const std::size_t first = marks.size();
  for (const Shape& link : set.links) marks.push_back(markOf(link, Layer::Sets, "link", filled(set.color)));
  if (!set.leaders.empty())
    marks.push_back({pathOf(set.leaders), Layer::Sets, "leader", stroked(set.color, kLeaderWidth)});
  for (std::size_t at = 0; at < set.blocks.size() && !body.drawsOwnBlocks; ++at) {
    const Shape& shape = set.blocks[at].shape;
    Mark& block = marks.emplace_back(markOf(shape, Layer::Sets, "block", filled(set.color, set.hatch)));
    if (auto* rectangle = std::get_if<Rectangle>(&block.shape))
      rectangle->radius = std::min(body.blockRadius, shape.box.width / 2);
  }
  if (set.label) marks.push_back({*set.label, Layer::Sets, "label"});
  if (set.count) marks.push_back({*set.count, Layer::Sets, "count"});
  for (std::size_t at = first; at < marks.size(); ++at) marks[at].set = index;
}

void addKeyEntry(const KeyEntry& entry, const DrawnSet& set, Marks& marks) {
  marks.push_back({Rectangle{entry.swatch}, Layer::Key, "swatch", filled(set.color, set.hatch), entry.set});
  if (entry.number) marks.push_back({*entry.number, Layer::Key, "key-number", {}, entry.set});
  marks.push_back({entry.name, Layer::Key, "key-name", {}, entry.set});
}

}  // namespace

Mark markOf(const Shape& shape, Layer layer, std::string role, Paint paint) {
  Mark mark{Rectangle{shape.box}, layer, std::move(role), std::move(paint)};
  if (shape.sector) mark.shape = Path{.sector = shape.sector};
  return mark;
}

Path pathOf(const std::vector<Line>& lines) {
  Path path;
  for (const Line& line : lines) path.lines.push_back({line.from, line.to});
  return path;
}

void completeMarks(const Body& body, Scene& scene) {
  Marks marks;
  if (scene.heading) marks.push_back({*scene.heading, Layer::Heading, "heading"});
  for (const Shape& track : scene.tracks)
    marks.push_back(markOf(track, Layer::Tracks, "track", filled(scene.trackColor)));
  if (!scene.guides.empty())
    marks.push_back({pathOf(scene.guides), Layer::Guides, "guides", stroked(scene.guideColor, kGuideWidth)});
  for (const ColumnLabel& label : scene.columnLabels)
    marks.push_back(
        {label.text, Layer::Header, body.namesElements ? "element" : "size", {}, -1, label.column});
  for (const Dot& dot : scene.dots)
    marks.push_back({Circle{dot.center, dot.radius}, Layer::Header, "dot", filled(dot.color)});
  for (int set = 0; set < countOf(scene.sets); ++set) addSet(body, scene.sets[set], set, marks);
  for (const KeyEntry& entry : scene.key) addKeyEntry(entry, scene.sets[entry.set], marks);
  for (const Text& note : scene.notes) marks.push_back({note, Layer::Notes, "note"});
  for (Mark& mark : scene.marks) marks.push_back(std::move(mark));

  std::vector<double> depths;
  for (const Mark& mark : marks) {
    const int set = mark.layer == Layer::Sets ? mark.set + 1 : 0;
    depths.push_back(static_cast<double>(mark.layer) * (countOf(scene.sets) + 1) + set);
  }
  scene.marks.clear();
  for (const int at : sortedIndices(depths)) scene.marks.push_back(std::move(marks[at]));
}

}  // namespace linsets::scene
