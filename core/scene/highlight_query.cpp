#include "scene/highlight_query.hpp"

#include <algorithm>
#include <optional>

#include "arrange/colors_space.hpp"
#include "model/error.hpp"
#include "model/matrix.hpp"
#include "model/option_name.hpp"
#include "scene/conventions.hpp"
#include "scene/prose.hpp"
#include "scene/text.hpp"

namespace linsets::scene {
namespace {

constexpr const char* kColors[] = {"#c2410c", "#6d28d9", "#0f766e", "#be185d", "#1d4ed8"};
constexpr std::size_t kMostNamed = 6;

struct Query {
  bool exactly = false;
  std::vector<SetId> in;
  std::vector<SetId> notIn;

  bool matches(const Column& column) const {
    const auto has = [&](SetId set) {
      return std::binary_search(column.sets.begin(), column.sets.end(), set);
    };
    return std::all_of(in.begin(), in.end(), has) && std::none_of(notIn.begin(), notIn.end(), has) &&
           (!exactly || column.sets.size() == in.size());
  }
};

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(' ')));
  return text.substr(0, text.find_last_not_of(' ') + 1);
}

std::optional<SetId> setNamed(const Incidence& incidence, std::string_view name) {
  for (const std::string_view form : {name, trimmed(name)}) {
    for (const SetId set : incidence.sets.ids()) {
      if (incidence.sets[set].name == form) return set;
    }
  }
  for (const SetId set : incidence.sets.ids()) {
    if (!name.empty() && incidence.sets[set].label == trimmed(name)) return set;
  }
  return std::nullopt;
}

/// A name may itself hold "&", or start with "!" or "=", so the longest text that names a set is taken first.
std::optional<Query> parse(const Incidence& incidence, std::string_view text, bool exactly) {
  Query query{exactly};
  while (true) {
    std::size_t end = text.size();
    for (;; end = text.rfind('&', end - 1)) {
      if (end == 0 || end == std::string_view::npos) return std::nullopt;
      const std::string_view term = text.substr(0, end);
      auto set = setNamed(incidence, term);
      const bool negated = !set && trimmed(term).starts_with('!');
      if (negated) set = setNamed(incidence, trimmed(term).substr(1));
      if (!set) continue;
      auto& list = negated ? query.notIn : query.in;
      if (std::find(list.begin(), list.end(), *set) == list.end()) list.push_back(*set);
      break;
    }
    if (end == text.size()) return query;
    text.remove_prefix(end + 1);
  }
}

std::optional<Query> parse(const Incidence& incidence, std::string_view text) {
  if (auto query = parse(incidence, text, false)) return query;
  return trimmed(text).starts_with('=') ? parse(incidence, trimmed(text).substr(1), true) : std::nullopt;
}

std::string inWords(const Subject& subject, const Query& query) {
  const auto namesOf = [&](const std::vector<SetId>& sets) {
    std::vector<std::string> names;
    names.reserve(sets.size());
    for (const SetId set : sets) names.push_back(subject.names[set]);
    return listed(names, kMostNamed);
  };
  if (query.exactly) return namesOf(query.in) + " only";
  if (query.notIn.empty()) return "In " + namesOf(query.in);
  const std::string none = (query.notIn.size() == 1 ? "not in " : "in none of ") + namesOf(query.notIn);
  return query.in.empty() ? capitalized(none) : "In " + namesOf(query.in) + ", " + none;
}

/// The columns of the unfiltered data that hold an element of this name.
std::vector<ColumnId> sourcesOf(const Subject& subject, const std::string& element) {
  std::vector<ColumnId> sources;
  if (subject.data) {
    for (const ElementId id : subject.data->names.ids()) {
      if (subject.data->names[id] == element) sources.push_back(subject.data->columnOf[id]);
    }
  }
  for (const Column& column : subject.columns()) {
    if (std::find(column.names.begin(), column.names.end(), element) != column.names.end())
      sources.insert(sources.end(), column.sources.begin(), column.sources.end());
  }
  return sources;
}

void refuseUnlessHidden(const Subject& subject, const std::string& query) {
  const Hidden& hidden = subject.layout.incidence.hidden;
  if (subject.data ? parse(subject.data->incidence, query).has_value() : hidden.sets + hidden.columns > 0)
    return;
  throw Error(ErrorKind::Usage, optionName("highlight") + " has \"" + query +
                                    "\", which names no element and no sets. Write A&B for what is in both, "
                                    "A&!B for what is in A but not B, or =A&B for what is in exactly these.");
}

/// False if filters hide some of the set's elements.
bool isWhole(const Subject& subject, SetId set) {
  std::uint64_t shown = 0;
  for (const Column& column : subject.columns())
    shown += Query{.in = {set}}.matches(column) ? column.size : 0;
  return shown == subject.layout.incidence.sets[set].size;
}

HighlightedColumns find(const Subject& subject, const Highlight& highlight) {
  const Incidence& incidence = subject.layout.incidence;
  const auto query = highlight.query.empty() ? std::nullopt : parse(incidence, highlight.query);
  std::vector<ColumnId> sources = highlight.sources;
  if (!query && !highlight.query.empty()) {
    sources = sourcesOf(subject, highlight.query);
    if (sources.empty()) refuseUnlessHidden(subject, highlight.query);
  }
  std::sort(sources.begin(), sources.end());
  const auto isWanted = [&](ColumnId source) {
    return std::binary_search(sources.begin(), sources.end(), source);
  };

  HighlightedColumns found{.caption = oneLine(highlight.caption)};
  std::uint64_t count = 0;
  for (int at = 0; at < countOf(subject.columns()); ++at) {
    const Column& column = subject.columns()[at];
    if (!(query ? query->matches(column)
                : std::any_of(column.sources.begin(), column.sources.end(), isWanted)))
      continue;
    if (found.runs.empty() || found.runs.back().last + 1 != at) found.runs.push_back({at, at});
    found.runs.back().last = at;
    count += column.size;
  }
  if (found.caption.empty()) {
    const bool complete =
        query && (query->exactly ||
                  (query->in.empty() ? incidence.hidden.columns == 0 : isWhole(subject, query->in.front())));
    found.caption = !query ? oneLine(highlight.query)
                           : inWords(subject, *query) + ": " + grouped(count) + (complete ? "" : " shown");
  }
  return found;
}

}  // namespace

std::vector<HighlightedColumns> findHighlights(const Subject& subject, std::vector<std::string>& advice) {
  std::vector<HighlightedColumns> all;
  std::size_t turn = 0;
  for (const Highlight& highlight : subject.options.highlights) {
    HighlightedColumns found = find(subject, highlight);
    found.color = !highlight.color.empty() ? highlight.color
                                           : arrange::withContrast(kColors[turn++ % std::size(kColors)],
                                                                   subject.inks.background, kTextContrast);
    if (!found.runs.empty()) {
      all.push_back(std::move(found));
    } else if (!highlight.query.empty()) {
      advice.push_back("The highlight \"" + highlight.query + "\" matches nothing in the figure.");
    }
  }
  return all;
}

}  // namespace linsets::scene
