#include "read/doubtful_names.hpp"

#include <vector>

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

}  // namespace

void noteDoubtfulNames(const SetSystem& system, Report& report) {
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
