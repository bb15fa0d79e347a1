#include "read/doubtful_names.hpp"

#include "read/name_index.hpp"
#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::read {
namespace {

struct Doubts {
  Examples dates, blanks, broken;

  template <class Items, class NameOf>
  void check(const Items& items, NameOf nameOf) {
    std::size_t fullDates = 0;
    for (const auto& item : items) fullDates += isFullDate(nameOf(item));
    // Where most names are dates, they are meant to be.
    checkFullDates = fullDates * 2 < items.size();
    for (const auto& item : items) check(nameOf(item));
  }

  void check(std::string_view name) {
    if (isDayAndMonth(name) || (checkFullDates && isFullDate(name))) dates.addQuoted(name);
    if (!isDigit(name.back()) &&
        isOneOf(name, " na n/a nan null #n/a #ref! #value! #name? #div/0! (unnamed) ")) {
      blanks.addQuoted(name);
    }
    if (contains(name, "\n")) broken.addQuoted(name);
  }

  bool checkFullDates = false;
};

/// Sets such as "Drama" and "drama" are often one, typed in two ways.
void noteCaseTwins(const SetSystem& system, Report& report) {
  NameIndex folded;
  Examples twins;
  for (const Set& set : system.sets) {
    const std::string name = lowered(set.name);
    const auto first = SetId{folded.find(name)};
    if (indexOf(first) != NameIndex::kAbsent)
      twins.add(joined({quote(system.sets[first].name), " and ", quote(set.name)}));
    folded.add(name);
  }
  if (twins) report.note({"Kept apart, though they differ only in letter case: ", twins.text(), "."});
}

}  // namespace

void noteDoubtfulNames(const SetSystem& system, Report& report) {
  noteCaseTwins(system, report);
  Doubts doubts;
  doubts.check(system.sets, [](const Set& set) -> std::string_view { return set.name; });
  doubts.check(system.elements, [](const std::string& name) -> std::string_view { return name; });
  if (doubts.dates) {
    report.note({"A spreadsheet may have turned a name into a date, as it turns SEPT2 into 2-Sep: ",
                 doubts.dates.text(), ". Nothing was changed; check the source."});
  }
  if (doubts.blanks)
    report.note({"Kept as names, though they may mark missing values: ", doubts.blanks.text(), "."});
  if (doubts.broken) {
    report.note({"These names run over several lines; check that no quote is left open: ",
                 doubts.broken.text(), "."});
  }
}

}  // namespace linsets::read
