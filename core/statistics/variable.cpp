#include "statistics/variable.hpp"

#include <algorithm>
#include <cmath>

#include "model/error.hpp"
#include "model/matrix.hpp"
#include "model/option_name.hpp"
#include "read/name_index.hpp"
#include "read/report.hpp"
#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::statistics {
namespace {

bool isAbsent(const std::string& text) { return text.empty() || read::isMissing(text); }

/// Whether every comma stands between thousands, as in 1,200.5. Otherwise commas are decimal points.
bool commasGroupDigits(const std::vector<std::string>& texts) {
  return std::all_of(texts.begin(), texts.end(), [](std::string_view text) {
    if (!read::contains(text, ",")) return true;
    text.remove_prefix(text[0] == '-');
    return read::isGrouped(text.substr(0, text.find('.')));
  });
}

Categories rangesOf(const std::vector<std::string>& texts, const std::vector<double>& numbers,
                    std::size_t most) {
  Sample sample;
  for (const double number : numbers) {
    if (!std::isnan(number)) sample.push_back({number});
  }
  const Sample values = tallied(sample);
  std::vector<double> tops;
  if (values.size() <= most) {
    for (const Observation& observation : values) tops.push_back(observation.value);
  } else if (const std::optional<Box> box = boxOf(values)) {
    tops = {box->lowerQuartile, box->median, box->upperQuartile, values.back().value};
  }
  const auto rangeOf = [&](double number) {
    return std::lower_bound(tops.begin(), tops.end(), number) - tops.begin();
  };

  // A range is named by the texts of its least and its greatest value, as the data writes them.
  std::vector<std::pair<int, int>> ends(tops.size(), {-1, -1});
  for (int at = 0; at < countOf(numbers); ++at) {
    if (std::isnan(numbers[at])) continue;
    auto& [least, greatest] = ends[rangeOf(numbers[at])];
    if (least < 0 || numbers[at] < numbers[least]) least = at;
    if (greatest < 0 || numbers[at] > numbers[greatest]) greatest = at;
  }
  Categories categories{.ordered = true, .distinct = values.size()};
  Indices categoryOf;
  for (const auto& [least, greatest] : ends) {
    categoryOf.push_back(countOf(categories.names));
    if (least >= 0)
      categories.names.push_back(texts[least] + (least == greatest ? "" : " to " + texts[greatest]));
  }
  for (const double number : numbers) {
    categories.of.push_back(std::isnan(number) ? Categories::kMissing : categoryOf[rangeOf(number)]);
  }
  return categories;
}

}  // namespace

const Attribute& findAttribute(const std::vector<Attribute>& attributes, std::string_view name,
                               std::string_view option) {
  const Attribute* alike = nullptr;
  read::Examples known;
  for (const Attribute& attribute : attributes) {
    if (attribute.name == name) return attribute;
    if (!alike && read::lowered(attribute.name) == read::lowered(name)) alike = &attribute;
    known.addQuoted(attribute.name);
  }
  if (alike) return *alike;
  throw Error(ErrorKind::Usage,
              optionName(option) + ": there is no attribute " + read::quote(name) +
                  (known ? ". The attributes are " + known.text() + "." : ", nor any other."));
}

std::optional<std::vector<double>> numbersOf(const std::vector<std::string>& texts) {
  const bool grouped = commasGroupDigits(texts);
  std::vector<double> numbers;
  std::size_t found = 0;
  std::size_t strays = 0;
  for (std::string text : texts) {
    if (grouped) std::erase(text, ',');
    const double number = read::numberOf(text).value_or(NAN);
    numbers.push_back(std::isfinite(number) ? number : NAN);
    found += std::isfinite(number);
    strays += !std::isfinite(number) && !isAbsent(text);
  }
  if (found == 0 || strays * 19 > found) return std::nullopt;
  return numbers;
}

Categories categoriesOf(const std::vector<std::string>& texts, std::size_t most) {
  if (const auto numbers = numbersOf(texts)) return rangesOf(texts, *numbers, most);
  Categories categories;
  read::NameIndex seen;
  std::vector<double> rarity;
  for (const std::string& text : texts) {
    if (isAbsent(text)) {
      categories.of.push_back(Categories::kMissing);
      continue;
    }
    std::uint32_t value = seen.find(text);
    if (value == read::NameIndex::kAbsent) value = seen.add(text);
    rarity.resize(seen.size());
    --rarity[value];
    categories.of.push_back(static_cast<int>(value));
  }
  categories.distinct = seen.size();
  categories.hasOther = seen.size() > most;
  Indices categoryOf(seen.size());
  for (const int value : sortedIndices(rarity)) {
    const bool isRare = categories.hasOther && categories.names.size() + 1 == most;
    categoryOf[value] = countOf(categories.names);
    if (!isRare) categories.names.push_back(seen[value]);
  }
  if (categories.hasOther) categories.names.push_back(read::counted(seen.size() - most + 1, "other"));
  for (int& value : categories.of) {
    if (value != Categories::kMissing) value = categoryOf[value];
  }
  return categories;
}

Groups groupsOf(const Dataset& dataset, const std::vector<std::vector<ColumnId>>& sources) {
  IdVector<ColumnId, int> groupOf(dataset.incidence.columns.size(), kNoGroup);
  for (int group = 0; group < countOf(sources); ++group) {
    for (const ColumnId column : sources[group]) {
      if (indexOf(column) >= groupOf.size())
        throw Error(ErrorKind::Usage, "The columns are not this data's.");
      groupOf[column] = group;
    }
  }
  Groups groups;
  for (const ColumnId column : dataset.columnOf) groups.push_back(groupOf[column]);
  return groups;
}

std::vector<GroupNumbers> numbersByGroup(const Dataset& dataset, const std::vector<double>& numbers,
                                         const Groups& groups, std::size_t groupCount) {
  std::vector<GroupNumbers> all(groupCount);
  for (const ElementId element : groups.ids()) {
    if (groups[element] == kNoGroup) continue;
    GroupNumbers& group = all[groups[element]];
    const Observation observation{numbers[indexOf(element)], static_cast<double>(dataset.weightOf(element))};
    if (std::isnan(observation.value)) {
      group.missing += observation.weight;
    } else {
      group.sample.push_back(observation);
    }
  }
  return all;
}

std::vector<GroupCounts> countsByGroup(const Dataset& dataset, const Categories& categories,
                                       const Groups& groups, std::size_t groupCount) {
  std::vector<GroupCounts> all(groupCount, {std::vector<double>(categories.names.size())});
  for (const ElementId element : groups.ids()) {
    if (groups[element] == kNoGroup) continue;
    GroupCounts& group = all[groups[element]];
    const int category = categories.of[indexOf(element)];
    (category == Categories::kMissing ? group.missing : group.counts[category]) +=
        static_cast<double>(dataset.weightOf(element));
  }
  return all;
}

}  // namespace linsets::statistics
