#include "scene/description.hpp"

#include <algorithm>
#include <utility>

#include "scene/prose.hpp"
#include "scene/text.hpp"

namespace linsets::scene {
namespace {

constexpr std::size_t kMostDescribed = 3;

/// The few phrases of the greatest weight, the earlier among equals.
class Leaders {
 public:
  template <class Phrase>
  void offer(std::uint64_t weight, Phrase phrase) {
    ++count_;
    std::size_t at = weights_.size();
    while (at > 0 && weights_[at - 1] < weight) --at;
    if (at == kMostDescribed) return;
    weights_.insert(weights_.begin() + static_cast<std::ptrdiff_t>(at), weight);
    phrases_.insert(phrases_.begin() + static_cast<std::ptrdiff_t>(at), phrase());
    weights_.resize(std::min(weights_.size(), kMostDescribed));
    phrases_.resize(weights_.size());
  }

  /// With `complete`, it also says how many it leaves out.
  std::string sentence(const std::string& opening, bool complete) const {
    std::string text;
    for (const std::string& phrase : phrases_)
      text.append(text.empty() ? opening + ": " : "; ").append(phrase);
    if (complete && count_ > phrases_.size()) text += "; and " + grouped(count_ - phrases_.size()) + " more";
    return text.empty() ? text : text + ". ";
  }

 private:
  std::size_t count_ = 0;
  std::vector<std::uint64_t> weights_;
  std::vector<std::string> phrases_;
};

}  // namespace

std::string titleOf(const Subject& subject) {
  if (std::string title = oneLine(subject.options.title); !title.empty()) return title;
  return std::string(subject.layout.circular ? "Circular" : "Linear") + " diagram of " +
         counted(subject.layout.incidence.sets.size(), "set") + " and " +
         counted(subject.elements, "element");
}

std::string descriptionOf(const Subject& subject) {
  const Incidence& incidence = subject.layout.incidence;
  const auto& names = subject.names;
  const auto columns = columnsOfSets(incidence);
  IdVector<SetId, std::uint64_t> shown(columns.size());
  for (const Column& column : incidence.columns) {
    for (const SetId set : column.sets) shown[set] += column.size;
  }

  Leaders largest;
  Leaders overlaps;
  Leaders subsets;
  Leaders isolated;
  bool whole = true;
  IdVector<SetId, std::uint64_t> shared(columns.size());
  for (const SetId set : columns.ids()) {
    const std::uint64_t size = incidence.sets[set].size;
    whole = whole && shown[set] == size;
    if (shown[set] == 0) continue;
    largest.offer(size, [&] { return names[set] + " (" + counted(size, "element") + ")"; });
    std::vector<SetId> met;
    for (const ColumnId id : columns[set]) {
      const Column& column = incidence.columns[id];
      for (const SetId other : column.sets) {
        if (other != set && column.size > 0 && shared[other] == 0) met.push_back(other);
        if (other != set) shared[other] += column.size;
      }
    }
    if (met.empty()) isolated.offer(size, [&] { return names[set]; });
    for (const SetId other : met) {
      const std::uint64_t both = std::exchange(shared[other], 0);
      if (set < other)
        overlaps.offer(both, [&] { return names[set] + " and " + names[other] + " share " + grouped(both); });
      const bool equal = both == shown[other];
      if (both == shown[set] && (!equal || set < other)) {
        subsets.offer(both,
                      [&] { return names[set] + (equal ? " equals " : " lies within ") + names[other]; });
      }
    }
  }

  const std::string relations = overlaps.sentence("Largest overlaps", false) +
                                subsets.sentence("Subsets", true) +
                                isolated.sentence("Sets that overlap no other", true);
  return oneLine(counted(incidence.sets.size(), "set") + " in " +
                 counted(subject.rows.size(), subject.layout.circular ? "ring" : "row") + ". " +
                 omissions(subject) + largest.sentence("Largest sets", false) +
                 (whole || relations.empty() ? "" : "What follows counts only the columns shown. ") +
                 relations);
}

}  // namespace linsets::scene
