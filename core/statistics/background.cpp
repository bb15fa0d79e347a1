#include "statistics/background.hpp"

#include "model/error.hpp"
#include "model/numeral.hpp"
#include "model/option_name.hpp"
#include "read/name_index.hpp"
#include "read/report.hpp"
#include "read/text/names.hpp"

namespace linsets::statistics {
namespace {

void restrictToList(Background& background, const Dataset& dataset, const std::vector<std::string>& names,
                    std::uint64_t inSets) {
  if (!dataset.weights.empty()) {
    throw Error(ErrorKind::Usage, "This data gives counts, so a list cannot be its background. Give " +
                                      optionName("background") + " as a number.");
  }
  read::NameIndex listed;
  for (const std::string& name : names) {
    const std::string clean = read::cleanName(name);
    if (!clean.empty() && listed.find(clean) == read::NameIndex::kAbsent) listed.add(clean);
  }
  background.size = listed.size();
  std::vector<bool> seen(listed.size());
  read::Examples unlisted;
  for (const ElementId element : dataset.names.ids()) {
    const std::uint32_t place = listed.find(dataset.names[element]);
    Column& column = background.incidence.columns[dataset.columnOf[element]];
    if (place != read::NameIndex::kAbsent) {
      // Two rows of a matrix are two elements, even under one name.
      background.size += seen[place];
      seen[place] = true;
      continue;
    }
    --column.size;
    for (const SetId set : column.sets) --background.incidence.sets[set].size;
    if (!column.sets.empty()) unlisted.addQuoted(dataset.names[element]);
  }
  if (!unlisted) return;
  if (unlisted.count() == inSets) {
    throw Error(ErrorKind::Input, "The background list has none of the sets' elements, such as " +
                                      unlisted.text() + ". Check that both use the same kind of name.");
  }
  background.notes.push_back(
      "The background list lacks " + numeral(unlisted.count()) + " of the sets' " + numeral(inSets) +
      " elements, which are left out of the sizes and the tests: " + unlisted.text() + ".");
}

}  // namespace

std::string Background::statement() const {
  const std::string count = numeral(size) + (size == 1 ? " element" : " elements");
  if (source == BackgroundSource::Read) return "the " + count + (isUnion ? " in these sets" : " in the data");
  return source == BackgroundSource::List ? "a list of " + count : count;
}

Background backgroundOf(const Dataset& dataset, const BackgroundChoice& choice) {
  Background background{.incidence = dataset.incidence};
  std::uint64_t inSets = 0;
  for (const Column& column : dataset.incidence.columns) {
    background.size += column.size;
    if (!column.sets.empty()) inSets += column.size;
  }
  if (!choice.names.empty()) {
    background.source = BackgroundSource::List;
    restrictToList(background, dataset, choice.names, inSets);
  } else if (choice.size) {
    background.source = BackgroundSource::Number;
    background.size = *choice.size;
  } else if (background.size == inSets) {
    background.isUnion = true;
    background.notes.push_back(
        "The background is just the " + numeral(inSets) +
        " elements of these sets, so overlaps look less surprising than they are. Set " +
        optionName("background") +
        " to the number or the list of all elements that could have been in a set, such as all genes "
        "measured.");
  }
  if (background.size < inSets) {
    throw Error(ErrorKind::Input, "A background of " + numeral(background.size) + " is smaller than the " +
                                      numeral(inSets) + " elements in the sets. Set " +
                                      optionName("background") +
                                      " to all elements that could have been in a set.");
  }
  return background;
}

}  // namespace linsets::statistics
