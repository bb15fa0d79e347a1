#include "read/builder.hpp"

#include <algorithm>

#include "read/doubtful_names.hpp"
#include "read/limits.hpp"
#include "read/text/names.hpp"

namespace linsets::read {
namespace {

/// A name must not depend on the file's line ends, nor be empty.
std::string_view usable(std::string_view name, std::string& changed) {
  if (name.empty()) return "(unnamed)";
  if (name.find('\r') == std::string_view::npos) return name;
  while (!name.empty()) changed.append(changed.empty() ? "" : "\n").append(takeLine(name));
  return changed;
}

/// Sorts each set and drops its repeats.
void settleMembers(SetSystem& system, Report& report) {
  Examples repeats;
  for (Set& set : system.sets) {
    auto& members = set.elements;
    if (!std::is_sorted(members.begin(), members.end())) std::sort(members.begin(), members.end());
    for (std::size_t i = 1; i < members.size(); ++i) {
      if (members[i] != members[i - 1]) continue;
      repeats.add(repeats.wanted() ? joined({quote(system.elements[members[i]]), " in ", quote(set.name)})
                                   : "");
    }
    members.erase(std::unique(members.begin(), members.end()), members.end());
  }
  if (repeats) report.note({"An element that is repeated in a set counts once: ", repeats.text(), "."});
}

}  // namespace

void Builder::beginSource() { ++source_; }

Entry Builder::add(bool isSet, std::string_view name) {
  if (!isSet) {
    if (elements_.size() == kMostElements) {
      report_.refuse({"There are more than ", kMostElements, " elements. Give counts per region instead."});
    }
    return {elements_.add(name), false};
  }
  if (sets_.size() == kMostSets) {
    report_.refuse({"There are more than ", kMostSets, " sets. Keep fewer, or if these are the elements, ",
                    transpose_ ? "leave out" : "use", " --transpose."});
  }
  members_.emplace_back();
  lastNumber_.push_back(1);
  return {sets_.add(name), true};
}

Entry Builder::named(Side side, std::string_view name) {
  std::string changed;
  name = usable(name, changed);
  const std::uint32_t id = (isSet(side) ? sets_ : elements_).find(name);
  return id == NameIndex::kAbsent ? add(isSet(side), name) : Entry{id, isSet(side)};
}

Entry Builder::defined(Side side, std::string_view name) {
  const std::uint32_t setsBefore = sets_.size();
  Entry entry = named(side, name);
  if (entry.isSet) {
    if (entry.id == setsBefore) return entry;
    std::string numbered;
    do {
      numbered = joined({sets_[entry.id], " (", std::to_string(++lastNumber_[entry.id]), ")"});
    } while (sets_.find(numbered) != NameIndex::kAbsent);
    renamed_.addQuoted(numbered);
    return add(true, numbered);
  }
  definedIn_.resize(elements_.size());
  if (definedIn_[entry.id] == source_) {
    namesakes_.addQuoted(name);
    return add(false, std::string(elements_[entry.id]));
  }
  definedIn_[entry.id] = source_;
  return entry;
}

void Builder::link(Entry one, Entry other) {
  if (++memberships_ > kMostMemberships) {
    report_.refuse({"There are more than ", kMostMemberships,
                    " memberships. Keep fewer sets, or give counts per region."});
  }
  if (other.isSet) std::swap(one, other);
  members_[one.id].push_back(ElementId{other.id});
}

void Builder::weigh(Entry element, std::uint64_t weight) {
  if (element.isSet) report_.misuse({"Counts per region cannot be transposed. Leave out --transpose."});
  totalWeight_ += static_cast<double>(weight);
  if (totalWeight_ > kMostCount) report_.refuse({"The counts add up to more than 9e15. Scale them down."});
  weights_.resize(elements_.size(), 1);
  weights_[ElementId{element.id}] = weight;
}

bool Builder::describe(Entry entry, std::string_view attribute, std::string_view value) {
  if (entry.isSet) return false;
  std::uint32_t id = attributes_.find(attribute);
  if (id == NameIndex::kAbsent) {
    id = attributes_.add(attribute);
    values_.emplace_back();
  }
  Values& values = values_[id];
  if (values.dropped || value.empty()) return true;
  const std::size_t growth =
      std::max<std::size_t>(entry.id + 1, values.ofElement.size()) - values.ofElement.size();
  const bool fits = valueCount_ + growth <= kMostAttributeValues;
  if (fits) {
    valueCount_ += growth;
    values.ofElement.resize(values.ofElement.size() + growth);
    std::string& kept = values.ofElement[entry.id];
    if (kept.empty()) kept = value;
    if (kept == value) return true;
  }
  (fits ? varying_ : unkept_).addQuoted(attribute);
  values = {{}, true};
  return true;
}

void Builder::finishAttributes(SetSystem& system) {
  const std::size_t count = system.elements.size();
  for (std::uint32_t id = 0; id < attributes_.size(); ++id) {
    if (values_[id].dropped) continue;
    if ((system.attributes.size() + 1) * count > kMostAttributeValues) {
      unkept_.addQuoted(attributes_[id]);
      continue;
    }
    values_[id].ofElement.resize(count);
    system.attributes.push_back({attributes_[id]});
    system.attributes.back().values.swap(values_[id].ofElement);
  }
  if (varying_)
    report_.note({"Not kept as attributes, since one element has several values: ", varying_.text(), "."});
  if (unkept_) {
    report_.note({"Not kept as attributes, since there are more than ", kMostAttributeValues,
                  " values: ", unkept_.text(), "."});
  }
}

SetSystem Builder::finish() && {
  SetSystem system;
  std::move(elements_).release().swap(system.elements);
  for (std::uint32_t set = 0; set < sets_.size(); ++set)
    system.sets.push_back({sets_[set], std::move(members_[set])});
  system.weights = std::move(weights_);
  if (!system.weights.empty()) system.weights.resize(system.elements.size(), 1);

  if (renamed_)
    report_.note({"Sets with the same name were kept apart, with a number: ", renamed_.text(), "."});
  if (namesakes_)
    report_.note({"Each row is an element of its own, though these names repeat: ", namesakes_.text(), "."});
  settleMembers(system, report_);
  finishAttributes(system);
  noteDoubtfulNames(system, report_);
  if (memberships_ == 0) {
    report_.note({"There is nothing to draw: ",
                  system.sets.empty() ? "there are no sets." : "no set has an element."});
  }
  return system;
}

}  // namespace linsets::read
