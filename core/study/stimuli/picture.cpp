#include "study/stimuli/picture.hpp"

#include <algorithm>

#include "model/error.hpp"
#include "pipeline/pipeline.hpp"
#include "scene/draw.hpp"
#include "study/stimuli/figure.hpp"
#include "study/stimuli/legibility.hpp"
#include "study/stimuli/staging.hpp"
#include "study/streams.hpp"

namespace linsets::study {
namespace {

using Names = std::vector<std::string>;

/// How often a picture is shuffled anew before its question is given up.
constexpr int kAttempts = 6;
constexpr double kPictureWidth = 1270;
constexpr double kTimeLimit = 60;

/// A window 1366 px wide shrinks the picture to 75%. The people's names are then 12.2 px, or 9.2 in
/// version 1.
double fontSizeOf(const Design& design) { return design.version == 1 ? 14 : 18.5; }

Names inNumericOrder(const Incidence& data, const std::vector<SetId>& sets) {
  Names names;
  for (const SetId set : sets) names.push_back(data.sets[set].name);
  std::sort(names.begin(), names.end(), [](const std::string& a, const std::string& b) {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
  });
  return names;
}

/// Puts a question into the labels of one picture.
Stimulus worded(const Question& question, Task task, const Incidence& data, bool mirrored) {
  const SetId target = question.focus.front();
  Stimulus stimulus{.task = nameOf(task), .subjects = {{"set", data.sets[target].name}}};
  std::vector<Person> people = question.people;
  if (mirrored) std::reverse(people.begin(), people.end());
  const auto nameOf = [&](Person person) { return data.columns[person.column].names[person.place]; };

  if (task == Task::Members) {
    for (const Person person : people) {
      const auto& sets = data.columns[person.column].sets;
      stimulus.options.push_back(nameOf(person));
      if (std::binary_search(sets.begin(), sets.end(), target)) stimulus.answer.push_back(nameOf(person));
    }
  } else if (task == Task::Size) {
    for (const int size : question.sizes) stimulus.options.push_back(std::to_string(size));
    stimulus.answer = {std::to_string(data.sets[target].size)};
    stimulus.multiple = false;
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

/// What every picture has in common, whatever its condition's options say.
scene::FigureOptions asStimulus(scene::FigureOptions options, const Stimulus& stimulus,
                                const Design& design) {
  options.width = kPictureWidth;
  options.fontSize = fontSizeOf(design);
  options.notes = false;
  options.describe = false;
  if (stimulus.subjects.count("first") > 0)
    options.dottedNames = {stimulus.subjects.at("first"), stimulus.subjects.at("second")};
  return options;
}

scene::Scene inStyle(const Layout& layout, const Stimulus& stimulus, const Design& design) {
  const scene::FigureOptions options{.columnWidths = scene::ColumnWidths::Proportional,
                                     .columnLabels = scene::ColumnLabels::Names,
                                     .mirror = isMirrored(layout.style)};
  return scene::draw(layout, asStimulus(options, stimulus, design));
}

/// A figure orders its columns by itself, and T2 offers the people in the picture's order.
scene::Scene asFigure(const Incidence& data, const Diagram& diagram, const Figure& figure, Task task,
                      Stimulus& stimulus, const Design& design) {
  const bool named = task == Task::SharedSets || task == Task::Members;
  plot::Plot drawn = drawFigure(data, figure, asStimulus({}, stimulus, design), named, design);
  if (named && !namesEveryone(drawn)) {
    throw Error(ErrorKind::Impossible,
                nameOf(task) + " asks about people by name, but the condition " + diagram.name +
                    " does not show every name. Change its options, or leave the task out.");
  }
  Names people;
  for (const Column& column : drawn.layout.incidence.columns)
    people.insert(people.end(), column.names.begin(), column.names.end());
  if (figure.options.figure.mirror) std::reverse(people.begin(), people.end());
  const auto isEarlier = [&](const std::string& a, const std::string& b) {
    return std::find(people.begin(), people.end(), a) < std::find(people.begin(), people.end(), b);
  };
  if (task == Task::Members) {
    std::sort(stimulus.options.begin(), stimulus.options.end(), isEarlier);
    std::sort(stimulus.answer.begin(), stimulus.answer.end(), isEarlier);
  }
  return std::move(drawn.scene);
}

}  // namespace

/// Every style gets one column order: the one that suits `linked`, whose rows depend on it most.
Pictures::Pictures(const Incidence& data, Task task, const Design& design) : task_(task), design_(design) {
  LayoutOptions options{.style = Style::Linked,
                        .maxPerRow = design.maxPerRow,
                        .timeLimit = kTimeLimit,
                        .seed = design.seed,
                        .forStudy = true};
  layouts_[Style::Linked] = layOut(data, options);
  for (const Column& column : this->data().columns) options.pinnedOrder.push_back(column.sources.front());
  for (const Diagram& diagram : design.diagrams) {
    options.style = diagram.style.value_or(Style::Linked);
    if (layouts_.count(options.style) == 0) layouts_[options.style] = layOut(data, options);
  }
}

bool Pictures::timedOut() const {
  return std::any_of(layouts_.begin(), layouts_.end(),
                     [](const auto& entry) { return entry.second.timedOut; });
}

std::optional<Stimulus> Pictures::inDiagram(const Question& question, const Diagram& diagram, bool strict,
                                            const std::vector<Stimulus>& earlier, Random random) const {
  // Other diagrams order their own rows, and centring only the paper's styles would favour those.
  const bool centred = std::all_of(design_.diagrams.begin(), design_.diagrams.end(),
                                   [](const Diagram& other) { return other.style.has_value(); });
  for (int attempt = 1; attempt <= kAttempts; ++attempt) {
    Layout layout = layouts_.at(diagram.style.value_or(Style::Linked));
    relabel(layout.incidence, design_, random);
    Stimulus stimulus = worded(question, task_, layout.incidence, diagram.style && isMirrored(layout.style));
    // The same wording twice would give away that the question is the same.
    const auto repeats = [&](const Stimulus& other) { return other.subjects == stimulus.subjects; };
    if (attempt < kAttempts && std::any_of(earlier.begin(), earlier.end(), repeats)) continue;
    if (diagram.style) centreRows(layout, centred ? question.focus : std::vector<SetId>{}, random);
    scene::Scene scene = diagram.figure
                             ? asFigure(layout.incidence, diagram, *diagram.figure, task_, stimulus, design_)
                             : inStyle(layout, stimulus, design_);
    if (!isReadable(scene, inNumericOrder(layout.incidence, question.touched), strict)) continue;
    stimulus.style = diagram.name;
    stimulus.scene = std::move(scene);
    return stimulus;
  }
  return std::nullopt;
}

std::optional<std::vector<Stimulus>> Pictures::of(const Question& question, int repetition, int turn,
                                                  bool strict) const {
  std::vector<Stimulus> stimuli;
  for (std::size_t at = 0; at < design_.diagrams.size(); ++at) {
    const Diagram& diagram = design_.diagrams[at];
    if (!diagram.isDrawn()) continue;
    const std::uint64_t place =
        diagram.style ? static_cast<std::uint64_t>(*diagram.style) : kStyles.size() + at;
    const Random random =
        streamFor(design_.seed, Purpose::Labels,
                  {numberOf(task_), static_cast<unsigned>(repetition), place + (std::uint64_t(turn) << 32)});
    std::optional<Stimulus> stimulus = inDiagram(question, diagram, strict, stimuli, random);
    if (!stimulus) return std::nullopt;
    stimulus->repetition = repetition;
    stimuli.push_back(std::move(*stimulus));
  }
  return stimuli;
}

}  // namespace linsets::study
