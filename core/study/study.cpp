#include "study/study.hpp"

#include <algorithm>

#include "model/error.hpp"
#include "study/stimuli/synthetic.hpp"
#include "study/streams.hpp"

namespace linsets::study {
namespace {

constexpr int kDrafts = 40;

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

std::vector<Stimulus> tutorialOf(const Design& design) {
  std::vector<Stimulus> tutorial;
  for (std::size_t step = 0; step < std::max(design.tasks.size(), design.styles.size()); ++step) {
    Random random = streamFor(design.seed, Purpose::Tutorial, {step});
    const Design lesson{.styles = {design.styles[step % design.styles.size()]},
                        .maxPerRow = design.maxPerRow,
                        .seed = static_cast<std::uint32_t>(random.next())};
    const Task task = design.tasks[step % design.tasks.size()];
    tutorial.push_back(onGeneratedData(kTutorialExtent, task, lesson, random).all.front());
  }
  return tutorial;
}

}  // namespace

Stimuli onSyntheticData(Task task, const Design& design) {
  return onGeneratedData(kPaperExtent, task, design, streamFor(design.seed, Purpose::Data, {numberOf(task)}));
}

Study assemble(const Design& design, const std::map<Task, NamedData>& data) {
  Study study{.tutorial = tutorialOf(design)};
  for (const Task task : design.tasks) {
    const auto own = data.find(task);
    study.synthetic = study.synthetic || own == data.end();
    const Stimuli stimuli =
        own == data.end() ? onSyntheticData(task, design) : onOwnData(own->second, task, design);
    study.trials.insert(study.trials.end(), stimuli.all.begin(), stimuli.all.end());
    for (const std::string& note : stimuli.notes) {
      if (std::count(study.notes.begin(), study.notes.end(), note) == 0) study.notes.push_back(note);
    }
  }
  return study;
}

}  // namespace linsets::study
