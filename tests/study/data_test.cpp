#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "study/stimuli/excerpt.hpp"
#include "study/stimuli/names.hpp"
#include "study/stimuli/synthetic.hpp"
#include "study/study.hpp"

namespace linsets::study {
namespace {

TEST(Synthetic, DataHasThePapersSizeAndEverySetMeetsAnother) {
  for (int seed = 0; seed < 200; ++seed) {
    Random random(seed);
    const Incidence data = coauthorships(kPaperExtent, random);
    EXPECT_TRUE(data.sets.size() >= 16 && data.sets.size() <= 19);
    EXPECT_TRUE(elementCount(data) >= 36 && elementCount(data) <= 56);
    std::set<SetId> meeting;
    for (const Column& column : data.columns) {
      if (column.sets.size() > 1) meeting.insert(column.sets.begin(), column.sets.end());
    }
    EXPECT_EQ(meeting.size(), data.sets.size());
  }
}

TEST(Names, NoNameComesTwice) {
  Random random(1);
  const auto names = firstNames(kMostPeople, random);
  EXPECT_EQ(std::set<std::string>(names.begin(), names.end()).size(), kMostPeople);
}

TEST(Excerpt, LargeDataIsCutToThePapersSizeOnce) {
  Random random(3);
  Incidence data = coauthorships({200, 200, 0, 1000}, random);
  data.columns.front().size = 5'000'000'000;
  const Excerpt excerpt = excerptOf(data, 1, kRoom);
  EXPECT_EQ(excerpt.incidence.sets.size(), 19U);
  EXPECT_LE(elementCount(excerpt.incidence), 56U);
  EXPECT_NE(excerpt.note.find("200 sets"), std::string::npos);
  const Excerpt again = excerptOf(excerpt.incidence, 2, kRoom);
  EXPECT_EQ(again.note, "");
  EXPECT_EQ(again.incidence.columns.size(), excerpt.incidence.columns.size());
}

TEST(Study, TheTutorialMeetsEveryTaskAndEveryStyle) {
  const Study study = assemble({.tasks = {"T2", "T4"}}, {});
  std::set<std::string> tasks;
  std::set<std::string> styles;
  for (const Stimulus& lesson : study.tutorial) {
    tasks.insert(lesson.task);
    styles.insert(lesson.style);
  }
  EXPECT_EQ(tasks.size(), 2U);
  EXPECT_EQ(styles.size(), 4U);
  EXPECT_EQ(study.trials.size(), 8U);
}

}  // namespace
}  // namespace linsets::study
