#include "read/table/tally.hpp"

#include <algorithm>

#include "read/limits.hpp"
#include "read/text/values.hpp"

namespace linsets::read {

void tallyColumns(Grid& grid) {
  for (std::size_t at = grid.body; at < grid.bottom; ++at) {
    const Row row = grid.table[at];
    for (std::size_t column = 0; column < std::min(row.size, kMostColumns); ++column) {
      Profile& profile = grid.columns[column];
      const std::string_view cell = row[column];
      const Value value = valueOf(cell);
      profile.missing += value == Value::Missing;
      if (value == Value::Blank || value == Value::Missing) continue;
      profile.lastRow = at + 1 - grid.body;
      if (isFlag(value)) {
        profile.yes += value == Value::Yes;
        profile.no += value == Value::No;
        profile.letters += cell.size() == 1 && cell[0] >= 'A';
      } else {
        if (profile.firstOdd == 0) profile.firstOdd = at;
        ++(value == Value::Number ? profile.numbers : profile.texts);
      }
    }
  }
}

}  // namespace linsets::read
