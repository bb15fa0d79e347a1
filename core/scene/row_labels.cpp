#include "scene/row_labels.hpp"

#include <algorithm>
#include <cmath>

#include "scene/callouts.hpp"
#include "scene/row_space.hpp"

namespace linsets::scene {
namespace {

// In ems.
constexpr double kReach = 1.5;       ///< How far from its block a callout may end.
constexpr double kShortestForm = 5;  ///< A short form below this says less than a number does.
constexpr double kShortRun = 6;
constexpr double kUnderLane = 0.15;  ///< Keeps a callout nearer its own row than the next.
constexpr double kLongestForm = 24;
constexpr double kNoLongerThanNumber = 3;

class RowLabeller {
 public:
  RowLabeller(RowPlan& row, const std::vector<ShownSet>& sets, const Frame& frame, const Columns& columns,
              const RowMetrics& metrics, KeyMarks& marks)
      : row_(row),
        sets_(sets),
        frame_(frame),
        columns_(columns),
        metrics_(metrics),
        marks_(marks),
        space_(sets, frame, columns, metrics, row.band),
        lane_(laneAfter(row.end, metrics)),
        numbers_(sets.size()) {}

  void run() {
    for (std::size_t set = 0; set < sets_.size(); ++set) waiting_.push_back(set);
    std::stable_sort(waiting_.begin(), waiting_.end(),
                     [&](std::size_t a, std::size_t b) { return target(a) < target(b); });
    placeEach([&](std::size_t set) { return place(set, sets_[set].label); });

    // A lane between rings takes room from all inside it, so there only names as short as a number get one.
    const bool allShort = std::all_of(waiting_.begin(), waiting_.end(), [&](std::size_t set) {
      return measure(sets_[set].label, 1) <= kNoLongerThanNumber;
    });
    if ((allShort || !frame_.circular()) && callOut(0, kReach)) return;

    for (const std::size_t set : waiting_) row_.spots[set].keyed = true;
    placeEach([&](std::size_t set) { return placeShortForm(set); });
    for (const std::size_t set : waiting_) {
      numbers_[set] = marks_.nextNumber++;
      row_.spots[set].number = marks_.prefix + std::to_string(numbers_[set]);
    }
    const std::vector<std::size_t> numbered = waiting_;
    placeEach([&](std::size_t set) { return place(set, row_.spots[set].number); });
    if (callOutRuns(kShortRun * metrics_.em)) return;

    // A run such as 4–7 must have no gaps, so the numbers that found a place give it up.
    waiting_ = numbered;
    if (callOutRuns(2 * frame_.length)) return;
    for (const std::size_t set : numbered) row_.spots[set] = {.keyed = true};
  }

 private:
  double target(std::size_t set) const {
    return std::fmod(columns_.span(columns_.widest(sets_[set].blocks)).middle(), frame_.length + 1e-9);
  }

  /// From the far end, since labels prefer the far side of their blocks: each then leaves the most room.
  template <class Place>
  void placeEach(Place place) {
    std::vector<std::size_t> left;
    for (auto set = waiting_.rbegin(); set != waiting_.rend(); ++set) {
      if (!place(*set)) left.push_back(*set);
    }
    waiting_.assign(left.rbegin(), left.rend());
  }

  bool place(std::size_t set, const std::string& text) {
    const auto found = space_.find(set, text);
    if (!found) return false;
    space_.take(*found);
    settle(set, *found);
    return true;
  }

  void settle(std::size_t set, Spot spot) {
    spot.keyed = row_.spots[set].keyed;
    spot.number = row_.spots[set].number;
    row_.spots[set] = std::move(spot);
  }

  bool placeShortForm(std::size_t set) {
    const std::string& label = sets_[set].label;
    double ems = std::min(kLongestForm, measure(label, 1) - 1);
    while (ems >= kShortestForm) {
      const std::string form = shorten(label, 1, ems);
      if (!marks_.namesOneSet(form)) return false;
      if (place(set, form)) return true;
      ems -= 1;
    }
    return false;
  }

  /// Tries ever longer runs, so that only the most crowded numbers share a callout.
  bool callOutRuns(double longest) {
    double run = 0;
    while (!callOut(run, 2 * kReach)) {
      run = 1.25 * run + metrics_.em / 2;
      if (run > longest) return false;
    }
    return true;
  }

  /// Puts the waiting sets in the lane. Consecutive numbers less than `run` apart share a callout.
  bool callOut(double run, double reach) {
    if (waiting_.empty()) return true;
    std::vector<Callout> callouts;
    std::vector<std::size_t> firsts;
    for (std::size_t i = 0; i < waiting_.size(); ++i) {
      const std::size_t set = waiting_[i];
      const std::string& text = row_.spots[set].keyed ? row_.spots[set].number : sets_[set].label;
      const std::size_t first = i == 0 ? set : waiting_[firsts.back()];
      if (i > 0 && numbers_[set] == numbers_[waiting_[i - 1]] + 1 && target(set) - target(first) < run) {
        callouts.back() = {(target(first) + target(set)) / 2, row_.spots[first].number + "–" + text};
      } else {
        callouts.push_back({target(set), text});
        firsts.push_back(i);
      }
    }
    if (!spread(callouts, frame_, metrics_, lane_, reach * metrics_.em)) return false;
    firsts.push_back(waiting_.size());
    for (std::size_t at = 0; at < callouts.size(); ++at) {
      const Callout& callout = callouts[at];
      for (std::size_t i = firsts[at]; i < firsts[at + 1]; ++i) {
        settle(waiting_[i],
               {Placement::Callout, i == firsts[at] ? callout.text : "", callout.along, callout.pose});
      }
    }
    row_.end = lane_.to + kUnderLane * metrics_.em;
    return true;
  }

  RowPlan& row_;
  const std::vector<ShownSet>& sets_;
  const Frame& frame_;
  const Columns& columns_;
  const RowMetrics& metrics_;
  KeyMarks& marks_;
  RowSpace space_;
  Span lane_;
  std::vector<int> numbers_;
  std::vector<std::size_t> waiting_;  ///< The sets without a spot, in their order along the row.
};

}  // namespace

KeyMarks::KeyMarks(const Subject& subject) {
  for (const auto& row : subject.rows) {
    for (const ShownSet& set : row) {
      labels.push_back(set.label);
      if (set.label.find_first_not_of("0123456789") == std::string::npos) prefix = "#";
    }
  }
  std::sort(labels.begin(), labels.end());
}

bool KeyMarks::namesOneSet(const std::string& shortForm) const {
  const std::string start = shortForm.substr(0, shortForm.rfind("…"));
  const auto first = std::lower_bound(labels.begin(), labels.end(), start);
  return labels.end() - first < 2 || !first[1].starts_with(start);
}

void labelRow(RowPlan& row, const std::vector<ShownSet>& sets, const Frame& frame, const Columns& columns,
              const RowMetrics& metrics, KeyMarks& marks) {
  row.spots.assign(sets.size(), {});
  RowLabeller(row, sets, frame, columns, metrics, marks).run();
}

}  // namespace linsets::scene
