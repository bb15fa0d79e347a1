#include "read/formats/literals.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "read/formats/literal_parser.hpp"
#include "read/formats/script.hpp"
#include "read/limits.hpp"
#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::read {
namespace {

bool isPrinted(std::string_view text) {
  const bool named = text.starts_with('$');
  takeLine(text);
  text = trimmed(text);
  return named && (text.starts_with("[1]") || text.starts_with("character(0)") || text.starts_with("NULL"));
}

Literals literalsOf(std::string_view text, std::size_t firstLine, Report& report) {
  if (isPrinted(trimmed(text))) return parsePrinted(text, firstLine, report);
  if (std::optional<Literals> data = dataOfScript(text, firstLine, report)) return std::move(*data);
  if (looksLikeLiterals(trimmed(text))) return parseCode(text, firstLine, {}, report);
  report.refuse(
      {"This script does not list its sets, and code is not run here. Open the files that it reads, "
       "or paste the lists that it makes."});
}

}  // namespace

bool looksLikeLiterals(std::string_view text) {
  if (isPrinted(text)) return true;
  while (text.starts_with("# ")) {
    takeLine(text);
    text = trimmed(text);
  }
  std::string_view rest = text;
  const std::string_view line = trimmed(takeLine(rest));
  const std::size_t sign = std::min(line.find('='), line.find("<-"));
  const bool assigned = sign < line.find_first_of("([{,;\t\"'");
  const std::string_view value = trimmed(text.substr(assigned ? sign + 1 + (line[sign] == '<') : 0));
  const std::size_t open = value.substr(0, 20).find_first_of("([{");
  if (open == std::string_view::npos) return false;
  const std::string_view call = value.substr(0, open), inside = trimmed(value.substr(open + 1));
  if (open > 0 && (value[open] != '(' || !holdsLiterals(call))) return false;
  const bool tabular = contains(line, "\t") || (!assigned && (contains(line, "],") || contains(line, "),")) &&
                                                !contains(line, "=") && !contains(line, ":"));
  if (!assigned) return !tabular && (open > 0 || (inside.starts_with('\'') && value[0] != '('));
  // One line with one flat list is a typed set.
  const std::string_view list = line.substr(std::min(sign + 2, line.size()));
  const bool closed = line.ends_with(')') || line.ends_with(']') || line.ends_with('}');
  const bool typed = value[0] == '{' || value[0] == '[' || value.starts_with("c(\"");
  return !closed || !typed || contains(list, "=") || contains(list, "':") || contains(list, "\":") ||
         contains(rest, ",\n") || contains(rest, "list(");
}

Content contentOfLiterals(std::string_view text, std::size_t firstLine, Shape shape, Report& report) {
  Literals literals = literalsOf(text, firstLine, report);
  std::vector<Named>& all = literals.all;
  const bool counts = std::all_of(all.begin(), all.end(), [](const Named& named) {
    return !named.bracketed && named.values.size() == 1 && numberOf(named.values[0]);
  });
  // Beside lists, these are arguments such as stringsAsFactors = FALSE.
  std::erase_if(all, [&](const Named& named) {
    return !named.bracketed && isOneOf(named.name, " stringsasfactors check.names class order.by nsets ");
  });
  Content content;
  Table& table = content.table;
  if (all.size() == 1 && all[0].name.empty()) {
    for (const std::string& value : all[0].values) {
      table.addCell(value);
      table.endRow(all[0].line);
    }
    content.shape = Shape::List;
  } else if (literals.frame) {
    std::erase_if(all, [](const Named& named) { return named.name == "row.names"; });
    std::size_t rows = 0;
    for (const Named& named : all) rows = std::max(rows, named.values.size());
    if (rows > kMostMemberships / (all.size() + 1))
      report.refuse({"The data frame is too large to paste. Save it as CSV."});
    for (std::size_t row = 0; row <= rows; ++row) {
      for (const Named& named : all)
        table.addCell(row == 0 ? named.name : row <= named.values.size() ? named.values[row - 1] : "");
      table.endRow(row);
    }
    report.countRecords();
    content.shape = shape;
    content.format = Format::Records;
  } else {
    for (const Named& named : all) {
      table.addCell(named.name);
      for (const std::string& value : named.values) table.addCell(value);
      table.endRow(named.line);
    }
    content.shape = counts ? Shape::Counts : Shape::Lines;
  }
  return content;
}

}  // namespace linsets::read
