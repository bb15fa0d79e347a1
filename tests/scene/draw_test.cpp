#include "scene/draw.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "filter/filter.hpp"
#include "model/random.hpp"
#include "pipeline/pipeline.hpp"

namespace linsets::scene {
namespace {

/// Has empty sets, elements in no set, and with some seeds no set or no element at all.
Incidence randomIncidence(Random& random) {
  SetSystem system;
  const int elements = random.below(2) == 0 ? random.below(4) : random.below(150);
  for (int i = 0; i < elements; ++i) system.elements.push_back("é" + std::to_string(i));
  for (int i = 0; i < elements && elements % 5 == 0; ++i)
    system.weights.push_back(random.below(3) * 50000ULL);
  const int sets = random.below(2) == 0 ? random.below(3) : random.below(50);
  for (int i = 0; i < sets; ++i) {
    Set set{std::string(random.below(4) == 0 ? random.below(120) : 0, 'W') + std::to_string(i)};
    for (const ElementId element : system.elements.ids()) {
      if (random.below(elements) < 2) set.elements.push_back(element);
    }
    system.sets.push_back(set);
  }
  return mergeElements(system).incidence;
}

void expectInside(const Box& box, const Scene& scene) {
  EXPECT_GE(std::min({box.x, box.y, box.width, box.height}), 0);
  EXPECT_LE(box.x + box.width, scene.width);
  EXPECT_LE(box.y + box.height, scene.height);
}

TEST(Draw, KeepsEveryShapeInsideAndNamesEverySetWhateverTheData) {
  Random random(1);
  for (int round = 0; round < 240; ++round) {
    SCOPED_TRACE(round);
    const Incidence shown = filter::apply(randomIncidence(random), {.showUnassigned = round % 2 == 0});
    const Layout layout = layOut(shown, {.style = static_cast<Style>(random.below(4)),
                                         .solver = Solver::Heuristic,
                                         .tieSearch = false,
                                         .circular = random.below(3) == 0});
    const FigureOptions options{.width = random.below(4) == 0 ? 0 : 240.0 + random.below(900),
                                .columnWidths = static_cast<ColumnWidths>(random.below(4)),
                                .columnLabels = static_cast<ColumnLabels>(random.below(4)),
                                .palette = static_cast<arrange::Palette>(random.below(3)),
                                .mirror = random.below(2) == 0,
                                .vertical = random.below(3) == 0,
                                .setSizes = random.below(2) == 0,
                                .percentages = random.below(2) == 0};
    const Scene scene = draw(layout, options);

    ASSERT_TRUE(std::isfinite(scene.width) && std::isfinite(scene.height));
    expectInside(scene.plot, scene);
    std::vector<bool> keyed(scene.sets.size());
    for (const KeyEntry& entry : scene.key) {
      keyed[entry.set] = true;
      expectInside(entry.name.box, scene);
    }
    int blocks = 0;
    for (std::size_t i = 0; i < scene.sets.size(); ++i) {
      const DrawnSet& set = scene.sets[i];
      for (const Block& block : set.blocks) expectInside(block.shape.box, scene);
      blocks += static_cast<int>(set.blocks.size());
      std::string label;
      for (const TextLine& line : set.label.value_or(Text{}).lines) label += line.text;
      EXPECT_TRUE(keyed[i] || label.starts_with(set.name)) << set.name;
    }
    EXPECT_EQ(blocks, layout.blocks.count);
  }
}

}  // namespace
}  // namespace linsets::scene
