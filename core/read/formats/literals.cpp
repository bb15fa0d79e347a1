#include "read/formats/literals.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "read/limits.hpp"
#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::read {
namespace {

constexpr std::string_view kCalls =
    " c list set frozenset dict tuple data.frame tibble pd.dataframe dataframe structure ";
constexpr std::string_view kFrames = " data.frame tibble pd.dataframe dataframe ";
constexpr std::string_view kWrappers = " upset fromlist fromexpression euler venn ggvenn from_contents ";

enum class Kind : std::uint8_t { Value, Naming, Open, Close, End };

struct Token {
  Kind kind = Kind::End;
  std::string text;  ///< Of a value, or the function that an opening bracket calls.
  bool bare = false;
};

class Tokens {
 public:
  Tokens(std::string_view text, std::size_t line, const Report& report)
      : text_(text), line_(line), report_(report) {}

  std::size_t line() const { return line_; }

  Token next() {
    while (!text_.empty() && contains(" \t\r\n,;#", text_.substr(0, 1))) {
      line_ += text_[0] == '\n' || (text_[0] == '\r' && !text_.starts_with("\r\n"));
      text_.remove_prefix(text_[0] == '#' ? std::min(text_.find_first_of("\r\n"), text_.size()) : 1);
    }
    if (text_.empty()) return {};
    const char first = text_[0];
    if (contains("'\"`", {&first, 1})) return quoted(first);
    if (contains("=:([{)]}", {&first, 1}) || text_.starts_with("<-")) {
      text_.remove_prefix(first == '<' ? 2 : 1);
      return {contains("([{", {&first, 1})   ? Kind::Open
              : contains(")]}", {&first, 1}) ? Kind::Close
                                             : Kind::Naming};
    }
    std::size_t end = 1;
    // The colon of a range, 1:10, is part of it.
    const auto inRange = [&] {
      return text_[end] == ':' && isDigit(text_[end - 1]) && end + 1 < text_.size() &&
             isDigit(text_[end + 1]);
    };
    while (end < text_.size() && (inRange() || !contains(" \t\r\n,;=:([{)]}<", text_.substr(end, 1)))) ++end;
    const bool call = text_.substr(end).starts_with('(');
    Token token{call ? Kind::Open : Kind::Value, std::string(text_.substr(0, end)), true};
    text_.remove_prefix(end + call);
    if (call && !isOneOf(token.text, kCalls) && !isOneOf(token.text, kWrappers))
      report_.refuseAt(report_.place(line_),
                       {"The function ", quote(token.text), " cannot be run here. Paste its result."});
    return token;
  }

 private:
  Token quoted(char mark) {
    Token token{Kind::Value};
    std::size_t at = 1;
    for (; at < text_.size() && text_[at] != mark && text_[at] != '\n'; ++at) {
      at += text_[at] == '\\' && at + 1 < text_.size();
      token.text += text_[at];
    }
    if (at == text_.size() || text_[at] != mark)
      report_.refuseAt(report_.place(line_), {"A quote opens here and is never closed. Close it."});
    text_.remove_prefix(at + 1);
    return token;
  }

  std::string_view text_;
  std::size_t line_;
  const Report& report_;
};

/// A name and its values.
struct Named {
  std::string name;
  std::size_t line;
  std::vector<std::string> values;
  bool bracketed = true;
};

struct Literals {
  std::vector<Named> all;
  bool frame = false;  ///< They are the columns of a data frame.
  std::size_t count = 0;

  void add(const Token& token, std::size_t line, const Report& report) {
    if (all.empty()) all.push_back({"", line});
    const std::string_view text = token.text;
    const std::size_t colon = token.bare ? text.find(':') : std::string_view::npos;
    const auto first = countOf(text.substr(0, colon)), last = countOf(text.substr(colon + 1));
    const bool range = colon != std::string_view::npos && first && last;
    const std::uint64_t least = range ? std::min(*first, *last) : 0,
                        most = range ? std::max(*first, *last) : 0;
    if (most - least >= kMostElements || (count += most - least + 1) > kMostElements)
      report.refuseAt(report.place(line),
                      {"There are more than ", kMostElements, " values. Save the data as CSV or GMT."});
    for (std::uint64_t value = least; range && value <= most; ++value)
      all.back().values.push_back(std::to_string(value));
    // R marks a whole number with L.
    const bool whole = token.bare && text.ends_with('L') && countOf(text.substr(0, text.size() - 1));
    const bool nothing = token.bare && !frame && isOneOf(text, " null none na ");
    if (!range && !nothing) all.back().values.emplace_back(text.substr(0, text.size() - whole));
  }
};

/// Brackets only end a name's values, so the depth to which they nest does not matter.
Literals parseCode(Tokens tokens, const Report& report) {
  Literals literals;
  std::vector<Named>& all = literals.all;
  std::vector<std::size_t> openLines;
  for (Token token = tokens.next(), following; token.kind != Kind::End; token = std::move(following)) {
    const std::size_t line = tokens.line();
    following = tokens.next();
    if (token.kind == Kind::Value && following.kind == Kind::Naming) {
      following = tokens.next();
      // A name whose value holds further names, as x does in x = list(A = ...), names no set.
      if (!all.empty() && all.back().values.empty() && all.back().line == 0) all.pop_back();
      all.push_back({token.text, following.kind == Kind::Open ? 0 : line, {}, following.kind == Kind::Open});
    } else if (token.kind == Kind::Value) {
      literals.add(token, line, report);
      if (all.back().line == 0) all.back().line = line;
    } else if (token.kind == Kind::Open) {
      openLines.push_back(line);
      literals.frame = literals.frame || isOneOf(token.text, kFrames);
    } else if (token.kind == Kind::Close && !openLines.empty()) {
      openLines.pop_back();
      if (!all.empty() && all.back().line == 0) all.back().line = line;
    }
  }
  if (!openLines.empty())
    report.refuseAt(report.place(openLines.back()), {"A bracket opens here and is never closed. Close it."});
  return literals;
}

/// $name, then lines of [1] "p" "q".
Literals parsePrinted(std::string_view text, std::size_t number, const Report& report) {
  Literals literals;
  for (; !text.empty(); ++number) {
    const std::string_view line = trimmed(takeLine(text));
    if (line.starts_with('$')) {
      const bool quoted = line.size() > 3 && line[1] == '`' && line.ends_with('`');
      literals.all.push_back({std::string(line.substr(1 + quoted, line.size() - 1 - 2 * quoted)), number});
    } else if (line.starts_with('[') && contains(line, "]")) {
      if (contains(line, "omitted"))
        report.refuseAt(report.place(number),
                        {"R left out some values here. Paste the result of dput() instead."});
      Tokens tokens(line.substr(line.find(']') + 1), number, report);
      for (Token token = tokens.next(); token.kind != Kind::End; token = tokens.next())
        literals.add(token, number, report);
    }
  }
  return literals;
}

bool isPrinted(std::string_view text) {
  const bool named = text.starts_with('$');
  takeLine(text);
  text = trimmed(text);
  return named && (text.starts_with("[1]") || text.starts_with("character(0)") || text.starts_with("NULL"));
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
  if (open > 0 && (value[open] != '(' || !(isOneOf(call, kCalls) || isOneOf(call, kWrappers)))) return false;
  const bool tabular = contains(line, "\t") || (!assigned && (contains(line, "],") || contains(line, "),")) &&
                                                !contains(line, "=") && !contains(line, ":"));
  if (!assigned) return !tabular && (open > 0 || (inside.starts_with('\'') && value[0] != '('));
  // One line with one flat list is a typed set.
  const std::string_view list = line.substr(std::min(sign + 2, line.size()));
  const bool closed = line.ends_with(')') || line.ends_with(']') || line.ends_with('}');
  const bool typed = value[0] == '{' || value[0] == '[' || value.starts_with("c(\"");
  return !closed || !typed || contains(list, "=") || contains(list, "':") || contains(list, "\":") ||
         contains(rest, ",\n");
}

Content contentOfLiterals(std::string_view text, std::size_t firstLine, Shape shape, Report& report) {
  Literals literals = isPrinted(trimmed(text)) ? parsePrinted(text, firstLine, report)
                                               : parseCode({text, firstLine, report}, report);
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
