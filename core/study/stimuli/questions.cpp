#include "study/stimuli/questions.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <optional>

#include "model/error.hpp"

namespace linsets::study {
namespace {

constexpr int kOfferedPeople = 6;
constexpr int kOfferedSizes = 10;
constexpr std::size_t kLeastSets = 3;

constexpr std::array kNeeds = {
    "two elements that share a set but differ in another",
    "six elements, and a set with two or more inside it and two or more outside",
    "a set with three elements or more",
    "a set that meets another set, but not all others",
    "a set that shares more with one set than with another that it also meets",
};

/// T1. Two elements of one column stand side by side with equal blocks, which would be no search.
std::optional<Question> sharedSets(const Incidence& data, ColumnId left, ColumnId right, Random& random) {
  const auto& a = data.columns[left].sets;
  const auto& b = data.columns[right].sets;
  Question question;
  std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(question.answer));
  if (question.answer.empty()) return std::nullopt;
  std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(question.touched));
  question.focus = question.answer;
  for (const ColumnId column : {left, right}) {
    question.people.push_back({column, random.below(data.columns[column].size)});
  }
  const std::size_t shared = question.answer.size();
  question.merit =
      2 * (std::min(a.size(), b.size()) > shared) + (shared > 1) + (indexOf(right) > indexOf(left) + 1);
  return question;
}

/// T2. The wrong options stand near the set's blocks, since those far away can be ruled out unread.
std::optional<Question> members(const Incidence& data, SetId set, Random& random) {
  std::vector<Person> everyone;
  std::vector<int> inside;
  std::vector<int> outside;
  for (const ColumnId column : data.columns.ids()) {
    const auto& sets = data.columns[column].sets;
    for (int place = 0; place < static_cast<int>(data.columns[column].size); ++place) {
      (std::binary_search(sets.begin(), sets.end(), set) ? inside : outside).push_back(everyone.size());
      everyone.push_back({column, place});
    }
  }
  const int least = std::max(2, kOfferedPeople - static_cast<int>(outside.size()));
  const int most = std::min(kOfferedPeople - 2, static_cast<int>(inside.size()));
  if (least > most) return std::nullopt;
  const int right = least + random.below(most - least + 1);

  const auto distance = [&](int at) {
    int nearest = static_cast<int>(everyone.size());
    for (const int member : inside) nearest = std::min(nearest, std::abs(member - at));
    return nearest;
  };
  std::stable_sort(outside.begin(), outside.end(), [&](int a, int b) { return distance(a) < distance(b); });
  outside.resize(std::min<std::size_t>(outside.size(), 2 * (kOfferedPeople - right)));
  const bool split = inside.back() - inside.front() >= static_cast<int>(inside.size());
  Question question{.focus = {set}, .touched = {set}, .merit = 2 * (inside.size() > 2) + split};

  random.shuffle(inside);
  random.shuffle(outside);
  std::vector<int> offered(inside.begin(), inside.begin() + right);
  offered.insert(offered.end(), outside.begin(), outside.begin() + (kOfferedPeople - right));
  std::sort(offered.begin(), offered.end());
  for (const int at : offered) question.people.push_back(everyone[at]);
  return question;
}

/// Adds `length` consecutive values above zero, which hold `low` and `high` at any place.
void offerRun(int low, int high, int length, Random& random, std::vector<int>& sizes) {
  const int first = low - random.below(std::min(low, length - (high - low)));
  for (int i = 0; i < length; ++i) sizes.push_back(first + i);
}

/// T3. The likely mistake is to count the set's columns in place of its people, so that count is on offer:
/// without it, those who made the mistake would be told so, and try again.
std::optional<Question> size(const Incidence& data, SetId set, int version, Random& random) {
  const auto count = static_cast<int>(data.sets[set].size);
  if (count < 3) return std::nullopt;
  const std::vector<ColumnId> columns = columnsOfSets(data)[set];
  const bool split = indexOf(columns.back()) - indexOf(columns.front()) >= columns.size();
  Question question{.focus = {set}, .touched = {set}, .merit = 2 * (count > 3) + split};
  const int mistake = version == 1 ? count : static_cast<int>(columns.size());
  if (count - mistake < kOfferedSizes) {
    offerRun(mistake, count, kOfferedSizes, random, question.sizes);
  } else {
    for (const int value : {mistake, count})
      offerRun(value, value, kOfferedSizes / 2, random, question.sizes);
  }
  return question;
}

/// T4 and T5.
std::optional<Question> overlaps(const Incidence& data, SetId set, bool largestOnly) {
  IdVector<SetId, std::uint64_t> shared(data.sets.size(), 0);
  for (const Column& column : data.columns) {
    if (!std::binary_search(column.sets.begin(), column.sets.end(), set)) continue;
    for (const SetId other : column.sets) shared[other] += other == set ? 0 : column.size;
  }
  const std::uint64_t enough = largestOnly ? *std::max_element(shared.begin(), shared.end()) : 1;
  Question question{.focus = {set}, .touched = {set}};
  for (const SetId other : shared.ids()) {
    if (shared[other] == 0) continue;
    question.touched.push_back(other);
    if (shared[other] >= enough) question.answer.push_back(other);
  }
  const std::size_t met = question.touched.size() - 1;
  const std::size_t right = question.answer.size();
  if (right == 0 || right == (largestOnly ? met : data.sets.size() - 1)) return std::nullopt;
  question.merit =
      largestOnly ? 2 * (right == 1) + (met > 2) : (met > 1) + (met > 2) - (2 * met > shared.size());
  return question;
}

}  // namespace

std::vector<Question> questionsFor(Task task, const Incidence& data, int version, Random& random) {
  const std::string refusal = "This data cannot carry " + nameOf(task) + ", which needs ";
  if (data.sets.size() < kLeastSets) {
    throw Error(ErrorKind::Impossible,
                refusal + "three sets that are not empty. It has " + std::to_string(data.sets.size()) + ".");
  }
  std::vector<Question> questions;
  const auto add = [&](std::optional<Question> question) {
    if (question) questions.push_back(std::move(*question));
  };
  if (task == Task::SharedSets) {
    for (const ColumnId right : data.columns.ids()) {
      for (const ColumnId left : IdRange<ColumnId>(indexOf(right)))
        add(sharedSets(data, left, right, random));
    }
  }
  for (const SetId set : data.sets.ids()) {
    if (task == Task::Members) add(members(data, set, random));
    if (task == Task::Size) add(size(data, set, version, random));
    if (task == Task::Overlaps || task == Task::LargestOverlap)
      add(overlaps(data, set, task != Task::Overlaps));
  }
  if (questions.empty()) throw Error(ErrorKind::Impossible, refusal + kNeeds[numberOf(task) - 1] + ".");
  random.shuffle(questions);
  std::stable_sort(questions.begin(), questions.end(),
                   [](const Question& a, const Question& b) { return a.merit > b.merit; });
  return questions;
}

}  // namespace linsets::study
