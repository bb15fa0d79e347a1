#include "study/study.hpp"

#include <algorithm>

#include "model/error.hpp"
#include "study/stimuli/synthetic.hpp"
#include "study/streams.hpp"

namespace linsets::study {
namespace {

constexpr int kDrafts = 40;
constexpr int kCheckOptions = 6;

/// Generates data until it carries the task.
Stimuli onGeneratedData(const Extent& extent, Task task, const Design& design, Random random) {
  for (int draft = 1;; ++draft) {
    try {
      return stimuliFor(coauthorships(extent, random), task, design);
    } catch (const Error& error) {
      if (error.kind() != ErrorKind::Impossible || draft == kDrafts) throw;
    }
  }
}

Stimuli onOwnData(const NamedData& data, Task task, const Design& design) {
  try {
    Stimuli stimuli = stimuliFor(data.incidence, task, design);
    for (std::string& note : stimuli.notes) note.insert(0, data.name + ": ");
    return stimuli;
  } catch (const Error& error) {
    throw Error(error.kind(), data.name + ": " + error.what());
  }
}

Stimulus stimulusOf(const OwnTrial& own, const Diagram& diagram, int repetition) {
  return {.task = own.task,
          .style = diagram.name,
          .repetition = repetition,
          .file = own.file,
          .question = own.question,
          .options = own.options,
          .answer = own.answer,
          .multiple = own.multiple};
}

std::vector<Diagram> drawnDiagrams(const Design& design) {
  std::vector<Diagram> drawn = design.diagrams;
  std::erase_if(drawn, [](const Diagram& diagram) { return !diagram.isDrawn(); });
  return drawn;
}

/// Within subjects the tasks are spread over the diagrams. Between subjects each diagram has them all.
std::vector<Stimulus> tutorialOf(const Design& design) {
  const std::vector<Diagram> drawn = drawnDiagrams(design);
  const std::size_t tasks = design.tasks.size();
  const std::size_t steps =
      design.between || drawn.empty() ? tasks * drawn.size() : std::max(tasks, drawn.size());
  std::vector<Stimulus> tutorial;
  for (std::size_t step = 0; step < steps; ++step) {
    Random random = streamFor(design.seed, Purpose::Tutorial, {design.between ? step % tasks : step});
    Design lesson = design;
    lesson.diagrams = {drawn[design.between ? step / tasks : step % drawn.size()]};
    lesson.repetitions = 1;
    lesson.seed = static_cast<std::uint32_t>(random.next());
    tutorial.push_back(
        onGeneratedData(kTutorialExtent, taskNamed(design.tasks[step % tasks]), lesson, random).all.front());
  }
  for (const Diagram& diagram : design.diagrams) {
    for (const OwnTrial& own : diagram.pictures) {
      if (own.practice) tutorial.push_back(stimulusOf(own, diagram, 1));
    }
  }
  return tutorial;
}

void addDrawnTrials(const std::string& name, const Design& design,
                    const std::map<std::string, NamedData>& data, Study& study) {
  const auto own = data.find(name);
  study.synthetic = study.synthetic || own == data.end();
  const Task task = taskNamed(name);
  const Stimuli stimuli =
      own == data.end() ? onSyntheticData(task, design) : onOwnData(own->second, task, design);
  study.trials.insert(study.trials.end(), stimuli.all.begin(), stimuli.all.end());
  for (const std::string& note : stimuli.notes) {
    if (std::count(study.notes.begin(), study.notes.end(), note) == 0) study.notes.push_back(note);
  }
}

void addOwnTrials(const std::string& task, const Design& design, Study& study) {
  for (const Diagram& diagram : design.diagrams) {
    int repetition = 0;
    for (const OwnTrial& own : diagram.pictures) {
      if (own.task == task && !own.practice) study.trials.push_back(stimulusOf(own, diagram, ++repetition));
    }
  }
}

/// Turns orders of cells into orders of trials. Where a cell has several forms, the rows take them in turn.
std::vector<Order> withForms(std::vector<Order> orders, const Design& design,
                             const std::vector<Stimulus>& trials) {
  std::map<int, std::vector<int>> formsOfCell;
  for (std::size_t at = 0; at < trials.size(); ++at) {
    const Stimulus& trial = trials[at];
    const auto task = std::find(design.tasks.begin(), design.tasks.end(), trial.task) - design.tasks.begin();
    const auto diagram = std::find_if(design.diagrams.begin(), design.diagrams.end(),
                                      [&](const Diagram& other) { return other.name == trial.style; }) -
                         design.diagrams.begin();
    formsOfCell[design.cellIndex(task, trial.repetition - 1, diagram)].push_back(at);
  }
  for (std::size_t row = 0; row < orders.size(); ++row) {
    for (int& cell : orders[row]) cell = formsOfCell.at(cell)[row % formsOfCell.at(cell).size()];
  }
  return orders;
}

/// Evenly spread among the trials.
std::vector<AttentionCheck> checksOf(const Design& design) {
  Random random = streamFor(design.seed, Purpose::Checks);
  const auto trials = static_cast<int>(design.trialsPerParticipant());
  std::vector<AttentionCheck> checks(design.attentionChecks);
  for (int at = 0; at < design.attentionChecks; ++at) {
    AttentionCheck& check = checks[at];
    check.after = std::max(1, (at + 1) * trials / (design.attentionChecks + 1));
    for (int option = 1; option <= kCheckOptions; ++option) check.options.push_back(std::to_string(option));
    // Never the first, which is what a hurried participant takes.
    check.answer = check.options[1 + random.below(kCheckOptions - 1)];
  }
  return checks;
}

}  // namespace

Stimuli onSyntheticData(Task task, const Design& design) {
  return onGeneratedData(kPaperExtent, task, design, streamFor(design.seed, Purpose::Data, {numberOf(task)}));
}

Study assemble(const Design& design, const std::map<std::string, NamedData>& data) {
  Study study{.checks = checksOf(design)};
  for (const std::string& task : design.tasks) {
    if (!drawnDiagrams(design).empty()) addDrawnTrials(task, design, data, study);
    addOwnTrials(task, design, study);
  }
  study.tutorial = tutorialOf(design);
  study.latin = withForms(latinOrders(design), design, study.trials);
  study.shuffled = withForms(shuffledOrders(design), design, study.trials);
  return study;
}

}  // namespace linsets::study
