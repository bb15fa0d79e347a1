#include "read/formats/literal_parser.hpp"

#include <algorithm>
#include <cstdint>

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
    if (call && !holdsLiterals(token.text))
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

void addValue(Literals& literals, const Token& token, std::size_t line, const Scope& scope,
              const Report& report) {
  if (literals.all.empty()) literals.all.push_back({"", line});
  Named& named = literals.all.back();
  const auto admit = [&](std::uint64_t more) {
    if (more > kMostElements || scope.count + (literals.count += more) > kMostElements)
      report.refuseAt(report.place(line),
                      {"There are more than ", kMostElements, " values. Save the data as CSV or GMT."});
  };
  const std::string_view text = token.text;
  if (const auto list = scope.lists.find(token.text); token.bare && list != scope.lists.end()) {
    admit(list->second.size());
    named.values.insert(named.values.end(), list->second.begin(), list->second.end());
    named.bracketed = true;
    literals.variables.insert(token.text);
    return;
  }
  const std::size_t colon = token.bare ? text.find(':') : std::string_view::npos;
  const auto first = countOf(text.substr(0, colon)), last = countOf(text.substr(colon + 1));
  if (colon != std::string_view::npos && first && last) {
    const std::uint64_t least = std::min(*first, *last), most = std::max(*first, *last);
    admit(most - least + 1);
    for (std::uint64_t value = least; value <= most; ++value) named.values.push_back(std::to_string(value));
    return;
  }
  admit(1);
  // R marks a whole number with L.
  const bool whole = token.bare && text.ends_with('L') && numberOf(text.substr(0, text.size() - 1));
  const bool nothing = token.bare && isOneOf(text, " null none na ");
  if (token.bare && !whole && !nothing && !numberOf(text) && !isOneOf(text, " true false t f "))
    literals.hasBareWord = true;
  if (!nothing || literals.frame) named.values.emplace_back(text.substr(0, text.size() - whole));
}

}  // namespace

bool holdsLiterals(std::string_view function) {
  return isOneOf(function, kCalls) || isOneOf(function, kWrappers);
}

// Brackets only end a name's values, so the depth to which they nest does not matter.
Literals parseCode(std::string_view code, std::size_t firstLine, const Scope& scope, const Report& report) {
  Tokens tokens(code, firstLine, report);
  Literals literals;
  std::vector<Named>& all = literals.all;
  std::vector<std::size_t> openLines;
  for (Token token = tokens.next(), following; token.kind != Kind::End; token = std::move(following)) {
    const std::size_t line = tokens.line();
    following = tokens.next();
    if (token.kind == Kind::Value && following.kind == Kind::Naming) {
      following = tokens.next();
      literals.nested = literals.nested || !openLines.empty();
      // A name whose value holds further names, as x does in x = list(A = ...), names no set.
      if (!all.empty() && all.back().values.empty() && all.back().line == 0) all.pop_back();
      all.push_back({token.text, following.kind == Kind::Open ? 0 : line, {}, following.kind == Kind::Open});
    } else if (token.kind == Kind::Value) {
      addValue(literals, token, line, scope, report);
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

Literals parsePrinted(std::string_view text, std::size_t firstLine, const Report& report) {
  Literals literals;
  for (std::size_t number = firstLine; !text.empty(); ++number) {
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
        addValue(literals, token, number, {}, report);
    }
  }
  return literals;
}

}  // namespace linsets::read
