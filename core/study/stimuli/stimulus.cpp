#include "study/stimuli/stimulus.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "model/error.hpp"
#include "study/stimuli/excerpt.hpp"
#include "study/stimuli/picture.hpp"
#include "study/streams.hpp"

namespace linsets::study {
namespace {

[[noreturn]] void refuseUnreadable(Task task, std::size_t questions) {
  throw Error(ErrorKind::Impossible,
              "This data cannot carry " + nameOf(task) + ": each of its " + std::to_string(questions) +
                  " questions touches a set whose label is hard to read. Try a bound on the sets in "
                  "a row, or data with larger sets.");
}

/// The paper's way: a repetition asks about the same sets in every diagram.
void askAlike(const Pictures& pictures, Task task, const Design& design, Random random, Stimuli& stimuli) {
  std::vector<Question> open = questionsFor(task, pictures.data(), design.version, random);
  const std::size_t sound = open.size();
  int found = 0;
  for (const bool strict : {true, false}) {
    for (auto question = open.begin(); question != open.end() && found < design.repetitions;) {
      const auto shown = pictures.of(*question, found + 1, 0, strict);
      question = shown ? open.erase(question) : question + 1;
      if (!shown) continue;
      stimuli.all.insert(stimuli.all.end(), shown->begin(), shown->end());
      ++found;
    }
  }
  if (found == 0) refuseUnreadable(task, sound);
  if (found == design.repetitions) return;
  throw Error(ErrorKind::Impossible, "This data cannot carry " + nameOf(task) + " " +
                                         std::to_string(design.repetitions) + " times: it gives only " +
                                         std::to_string(found) + ". Ask for fewer repetitions.");
}

/// New labels do not hide a number, or the places of six ticks. So a repetition has as many questions as
/// there are diagrams, and in form f diagram d gets question d + f: a participant meets each question once,
/// and across participants each diagram gets each question equally often.
class Rotation {
 public:
  Rotation(const Pictures& pictures, Task task, const Design& design, Random random)
      : pictures_(pictures), task_(task), design_(design), random_(random) {}

  void addRepetition(int repetition, Stimuli& stimuli) {
    const auto forms = static_cast<int>(design_.diagrams.size());
    answers_.clear();
    std::map<std::pair<int, int>, Stimulus> byFormAndDiagram;
    for (int turn = 0; turn < forms; ++turn) {
      std::vector<Stimulus> shown = nextQuestion(repetition, turn);
      auto next = shown.begin();
      for (int diagram = 0; diagram < forms; ++diagram) {
        if (!design_.diagrams[diagram].isDrawn()) continue;
        next->form = (turn - diagram + forms) % forms;
        const std::pair place(next->form, diagram);
        byFormAndDiagram[place] = std::move(*next++);
      }
    }
    for (auto& [place, stimulus] : byFormAndDiagram) stimuli.all.push_back(std::move(stimulus));
    if (static_cast<int>(answers_.size()) == forms) return;
    stimuli.notes.push_back(
        nameOf(task_) + " asks a participant about " + (task_ == Task::Size ? "one size" : "one set") +
        " more than once, since the data has too few for every condition to get its own.");
  }

 private:
  /// What must differ within a repetition.
  std::uint64_t answerOf(SetId set) const {
    return task_ == Task::Size ? pictures_.data().sets[set].size : indexOf(set);
  }

  std::vector<Stimulus> nextQuestion(int repetition, int turn) {
    const std::vector<Question> open = questionsFor(task_, pictures_.data(), design_.version, random_);
    // Best is a new answer, then a set that was used least, then labels without leader lines, then merit.
    std::vector<std::tuple<bool, int, bool, std::size_t>> ranked;
    for (std::size_t at = 0; at < open.size(); ++at) {
      const SetId set = open[at].focus.front();
      for (const bool lenient : {false, true})
        ranked.emplace_back(answers_.count(answerOf(set)) > 0, uses_[set], lenient, at);
    }
    std::sort(ranked.begin(), ranked.end());
    for (const auto& [known, uses, lenient, at] : ranked) {
      const SetId set = open[at].focus.front();
      if (unreadable_.count({set, lenient}) > 0) continue;
      auto shown = pictures_.of(open[at], repetition, turn, !lenient);
      if (!shown) {
        unreadable_.emplace(set, lenient);
        continue;
      }
      answers_.insert(answerOf(set));
      ++uses_[set];
      return std::move(*shown);
    }
    refuseUnreadable(task_, open.size());
  }

  const Pictures& pictures_;
  Task task_;
  const Design& design_;
  Random random_;
  std::set<std::uint64_t> answers_;
  std::map<SetId, int> uses_;
  std::set<std::pair<SetId, bool>> unreadable_;
};

bool rotates(Task task, const Design& design) {
  const auto drawn = std::count_if(design.diagrams.begin(), design.diagrams.end(),
                                   [](const Diagram& diagram) { return diagram.isDrawn(); });
  return design.version > 1 && !design.between && drawn > 1 && (task == Task::Members || task == Task::Size);
}

}  // namespace

Stimuli stimuliFor(const Incidence& data, Task task, const Design& design) {
  const Excerpt excerpt = excerptOf(data, design.seed, design.version == 1 ? kSmallPrintRoom : kRoom);
  Stimuli stimuli{.shown = excerpt.incidence};
  if (!excerpt.note.empty()) stimuli.notes.push_back(excerpt.note);
  const Pictures pictures(excerpt.incidence, task, design);
  if (pictures.timedOut()) {
    stimuli.notes.emplace_back(
        "A layout ran out of time, so the same seed may give other pictures next time.");
  }
  const Random random = streamFor(design.seed, Purpose::Questions, {numberOf(task)});
  if (rotates(task, design)) {
    Rotation rotation(pictures, task, design, random);
    for (int repetition = 1; repetition <= design.repetitions; ++repetition)
      rotation.addRepetition(repetition, stimuli);
  } else {
    askAlike(pictures, task, design, random, stimuli);
  }
  return stimuli;
}

}  // namespace linsets::study
