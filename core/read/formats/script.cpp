#include "read/formats/script.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "model/error.hpp"
#include "read/text/names.hpp"

namespace linsets::read {
namespace {

struct Statement {
  std::string_view code;
  std::size_t line;
  Literals literals = {};  ///< Empty unless the statement spells out values.

  bool isCollection() const { return literals.nested; }
  /// One that is made of other lists is only a step on the way.
  bool isPlainList() const {
    return !literals.nested && literals.all.size() == 1 && literals.variables.empty();
  }
};

/// Where the string or comment that starts at `at` ends. Only a docstring goes past its line.
std::size_t endOfQuoted(std::string_view text, std::size_t at) {
  const char mark = text[at];
  if (const std::string triple(3, mark); mark != '#' && text.substr(at).starts_with(triple))
    return std::min(text.find(triple, at + 3), text.size() - 3) + 3;
  for (++at; at < text.size() && text[at] != '\n' && text[at] != '\r'; ++at) {
    if (mark != '#' && text[at] == mark) return at + 1;
    at += mark != '#' && text[at] == '\\';
  }
  return std::min(at, text.size());
}

/// A statement ends at a semicolon or with its line, but not within brackets or right after an assignment's
/// sign.
std::vector<Statement> statementsOf(std::string_view text, std::size_t line) {
  std::vector<Statement> statements;
  std::size_t depth = 0, start = 0, counted = 0;
  char last = 0;  // The last character of code in the open statement.
  const auto close = [&](std::size_t end) {
    for (; counted < start; ++counted)
      line += text[counted] == '\n' || (text[counted] == '\r' && text[counted + 1] != '\n');
    statements.push_back({text.substr(start, end - start), line});
    last = 0;
  };
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view sign = text.substr(at, 1);
    if (last != 0 && depth == 0 && contains(";\r\n", sign) && !contains("=-", {&last, 1})) close(at);
    if (!contains(" \t\r\n;#", sign)) {
      if (last == 0) start = at;
      last = text[at];
    }
    if (contains("([{", sign)) ++depth;
    if (contains(")]}", sign) && depth > 0) --depth;
    at = contains("'\"`#", sign) ? endOfQuoted(text, at) : at + 1;
  }
  if (last != 0) close(text.size());
  return statements;
}

Literals spelledValuesOf(const Statement& statement, const Scope& scope, const Report& report) {
  try {
    Literals literals = parseCode(statement.code, statement.line, scope, report);
    const auto isList = [](const Named& named) { return named.bracketed; };
    if (!literals.hasBareWord &&
        (literals.nested || std::all_of(literals.all.begin(), literals.all.end(), isList)))
      return literals;
  } catch (const Error&) {
    // It calls a function, and is left out like any other code.
  }
  return {};
}

/// The number of values in the plain lists that the collection does not hold.
std::size_t valuesBeside(const Literals& collection, const std::vector<Statement>& statements) {
  std::size_t count = 0;
  for (const Statement& statement : statements) {
    if (statement.isPlainList() && !collection.variables.contains(statement.literals.all[0].name))
      count += statement.literals.count;
  }
  return count;
}

Literals plainListsOf(const std::vector<Statement>& statements) {
  Literals lists;
  for (const Statement& statement : statements) {
    if (!statement.isPlainList()) continue;
    lists.all.push_back(statement.literals.all[0]);
    lists.count += statement.literals.count;
  }
  return lists;
}

}  // namespace

bool looksLikeScript(std::string_view text, std::string_view extension) {
  if (extension == "r" || extension == "py" || text.starts_with("#!/")) return true;
  std::string_view line;
  while (!text.empty() && (line.empty() || line.starts_with('#'))) line = trimmed(takeLine(text));
  if (line.starts_with("import "))
    return contains(line, " as ") || contains(line, "plot") || contains(line, "venn");
  return line.starts_with("library(") || line.starts_with("require(") ||
         (line.starts_with("from ") && contains(line, " import "));
}

std::optional<Literals> dataOfScript(std::string_view text, std::size_t firstLine, Report& report) {
  std::vector<Statement> statements = statementsOf(text, firstLine);
  Scope scope;
  Statement none{};
  Statement* largest = &none;
  for (Statement& statement : statements) {
    const Literals& literals = statement.literals = spelledValuesOf(statement, scope, report);
    scope.count += literals.count;
    if (statement.isCollection() && literals.count >= largest->literals.count) largest = &statement;
    if (!statement.isCollection() && literals.all.size() == 1)
      scope.lists[literals.all[0].name] = literals.all[0].values;
  }
  const bool plain = valuesBeside(largest->literals, statements) > largest->literals.count;
  Literals data = plain ? plainListsOf(statements) : largest->literals;
  if (data.count == 0) return {};
  Examples skipped;
  for (const Statement& statement : statements) {
    const bool within =
        statement.isPlainList() && (plain || data.variables.contains(statement.literals.all[0].name));
    if (within || (!plain && &statement == largest)) continue;
    std::string_view code = statement.code;
    skipped.add(skipped.wanted() ? joined({report.place(statement.line), " (", quote(takeLine(code)), ")"})
                                 : "");
  }
  if (skipped)
    report.note({"Only lists that the code spells out were read. Left out: ", skipped.text(), "."});
  return data;
}

}  // namespace linsets::read
