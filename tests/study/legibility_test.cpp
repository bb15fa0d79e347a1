#include "study/stimuli/legibility.hpp"

#include <gtest/gtest.h>

namespace linsets::study {
namespace {

using scene::Placement;

scene::DrawnSet drawn(const char* name, Placement placement, const char* label, int blocks = 1) {
  return {.name = name,
          .color = "#4e79a7",
          .blocks = std::vector<scene::Block>(blocks),
          .placement = placement,
          .label = scene::Text{.lines = {{label}}}};
}

TEST(Legibility, OnlyTheSetsAskedAboutNeedAWholeLabelCloseBy) {
  const scene::Scene scene{.sets = {drawn("A", Placement::Block, "A"), drawn("B", Placement::Callout, "B"),
                                    drawn("C", Placement::Key, "3"), drawn("Dee", Placement::Block, "D…")}};
  EXPECT_TRUE(isReadable(scene, {"A"}, true));
  EXPECT_FALSE(isReadable(scene, {"A", "B"}, true));
  EXPECT_TRUE(isReadable(scene, {"A", "B"}, false));
  EXPECT_FALSE(isReadable(scene, {"C"}, false));
  EXPECT_FALSE(isReadable(scene, {"Dee"}, false));
}

TEST(Legibility, ARepeatedColourInARowIsAmbiguousUnlessLinksJoinTheBlocks) {
  scene::Scene scene{.sets = {drawn("A", Placement::Block, "A"), drawn("B", Placement::Block, "B", 2)}};
  EXPECT_FALSE(isReadable(scene, {"A"}, false));
  scene.sets[1].links.emplace_back();
  EXPECT_TRUE(isReadable(scene, {"A"}, false));
}

}  // namespace
}  // namespace linsets::study
