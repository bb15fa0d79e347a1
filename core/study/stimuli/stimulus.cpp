#include "study/stimuli/stimulus.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include "model/error.hpp"
#include "pipeline/pipeline.hpp"
#include "scene/draw.hpp"
#include "study/stimuli/excerpt.hpp"
#include "study/stimuli/legibility.hpp"
#include "study/stimuli/questions.hpp"
#include "study/stimuli/staging.hpp"
#include "study/streams.hpp"

namespace linsets::study {
namespace {

using Names = std::vector<std::string>;

/// How often a picture is shuffled anew before its question is given up.
constexpr int kAttempts = 6;
/// Still readable when a small screen shrinks the picture, and small enough for the most people in a row.
constexpr double kFontSize = 14;

/// Every style gets one column order: the one that suits `linked`, whose rows depend on it most.
std::map<Style, Layout> layoutsOf(const Incidence& data, const Design& design) {
  LayoutOptions options{
      .style = Style::Linked, .maxPerRow = design.maxPerRow, .timeLimit = 60, .seed = design.seed};
  std::map<Style, Layout> layouts{{Style::Linked, layOut(data, options)}};
  for (const Column& column : layouts[Style::Linked].incidence.columns) {
    options.pinnedOrder.push_back(column.sources.front());
  }
  for (const Style style : design.styles) {
    options.style = style;
    if (style != Style::Linked) layouts[style] = layOut(data, options);
  }
  return layouts;
}

Names inNumericOrder(const Incidence& data, const std::vector<SetId>& sets) {
  Names names;
  for (const SetId set : sets) names.push_back(data.sets[set].name);
  std::sort(names.begin(), names.end(), [](const std::string& a, const std::string& b) {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
  });
  return names;
}

/// Puts a question into the labels of one picture.
Stimulus worded(const Question& question, Task task, const Layout& layout) {
  const Incidence& data = layout.incidence;
  const SetId target = question.focus.front();
  Stimulus stimulus{.task = task, .style = layout.style, .subjects = {{"set", data.sets[target].name}}};
  std::vector<Person> people = question.people;
  if (isMirrored(layout.style)) std::reverse(people.begin(), people.end());
  const auto nameOf = [&](Person person) { return data.columns[person.column].names[person.place]; };

  if (task == Task::Members) {
    for (const Person person : people) {
      const auto& sets = data.columns[person.column].sets;
      stimulus.options.push_back(nameOf(person));
      if (std::binary_search(sets.begin(), sets.end(), target)) stimulus.answer.push_back(nameOf(person));
    }
  } else if (task == Task::Size) {
    for (int i = 0; i < kOfferedSizes; ++i)
      stimulus.options.push_back(std::to_string(question.leastOffered + i));
    stimulus.answer = {std::to_string(data.sets[target].size)};
  } else {
    std::vector<SetId> offered;
    for (const SetId set : data.sets.ids()) {
      if (task == Task::SharedSets || set != target) offered.push_back(set);
    }
    stimulus.options = inNumericOrder(data, offered);
    stimulus.answer = inNumericOrder(data, question.answer);
  }
  if (task == Task::SharedSets)
    stimulus.subjects = {{"first", nameOf(people[0])}, {"second", nameOf(people[1])}};
  return stimulus;
}

scene::Scene pictureOf(const Layout& layout, const Stimulus& stimulus) {
  scene::FigureOptions options{.width = kPictureWidth,
                               .fontSize = kFontSize,
                               .columnWidths = scene::ColumnWidths::Proportional,
                               .columnLabels = scene::ColumnLabels::Names,
                               .mirror = isMirrored(layout.style),
                               .notes = false,
                               .describe = false};
  if (stimulus.task == Task::SharedSets) {
    options.dottedNames = {stimulus.subjects.at("first"), stimulus.subjects.at("second")};
  }
  return scene::draw(layout, options);
}

/// The question in every style, or nothing if a style cannot show it readably.
std::optional<std::vector<Stimulus>> inEveryStyle(const Question& question, Task task, int repetition,
                                                  bool strict, const Design& design,
                                                  const std::map<Style, Layout>& layouts) {
  std::vector<Stimulus> stimuli;
  for (const Style style : design.styles) {
    Random random =
        streamFor(design.seed, Purpose::Labels,
                  {numberOf(task), static_cast<unsigned>(repetition), static_cast<unsigned>(style)});
    for (int attempt = 1;; ++attempt) {
      if (attempt > kAttempts) return std::nullopt;
      Layout layout = layouts.at(style);
      relabel(layout, random);
      Stimulus stimulus = worded(question, task, layout);
      // The same wording twice would give away that the question is the same.
      const auto repeats = [&](const Stimulus& other) { return other.subjects == stimulus.subjects; };
      if (attempt < kAttempts && std::any_of(stimuli.begin(), stimuli.end(), repeats)) continue;
      centreRows(layout, question.focus, random);
      stimulus.repetition = repetition;
      stimulus.scene = pictureOf(layout, stimulus);
      if (!isReadable(stimulus.scene, inNumericOrder(layout.incidence, question.touched), strict)) continue;
      stimuli.push_back(std::move(stimulus));
      break;
    }
  }
  return stimuli;
}

}  // namespace

Stimuli stimuliFor(const Incidence& data, Task task, const Design& design) {
  const Excerpt excerpt = excerptOf(data, design.seed);
  Stimuli stimuli{.shown = excerpt.incidence};
  if (!excerpt.note.empty()) stimuli.notes.push_back(excerpt.note);
  const auto layouts = layoutsOf(excerpt.incidence, design);
  if (std::any_of(layouts.begin(), layouts.end(), [](const auto& entry) { return entry.second.timedOut; })) {
    stimuli.notes.emplace_back(
        "A layout ran out of time, so the same seed may give other pictures next time.");
  }

  Random random = streamFor(design.seed, Purpose::Questions, {numberOf(task)});
  std::vector<Question> open = questionsFor(task, layouts.at(Style::Linked).incidence, random);
  const std::size_t sound = open.size();
  int found = 0;
  for (const bool strict : {true, false}) {
    for (auto question = open.begin(); question != open.end() && found < design.repetitions;) {
      const auto shown = inEveryStyle(*question, task, found + 1, strict, design, layouts);
      question = shown ? open.erase(question) : question + 1;
      if (!shown) continue;
      stimuli.all.insert(stimuli.all.end(), shown->begin(), shown->end());
      ++found;
    }
  }
  if (found == design.repetitions) return stimuli;
  const std::string refusal = "This data cannot carry " + nameOf(task);
  throw Error(ErrorKind::Impossible,
              found > 0
                  ? refusal + " " + std::to_string(design.repetitions) + " times: it gives only " +
                        std::to_string(found) + ". Ask for fewer repetitions."
                  : refusal + ": each of its " + std::to_string(sound) +
                        " questions touches a set whose label is hard to read. Try a bound on the sets in "
                        "a row, or data with larger sets.");
}

}  // namespace linsets::study
