#include "read/formats/code_tokens.hpp"

#include <algorithm>

#include "read/text/names.hpp"

namespace linsets::read {

Token Tokens::next() {
  using Kind = Token::Kind;
  const auto isAt = [&](std::size_t at, std::string_view signs) {
    return at < code_.size() && contains(signs, code_.substr(at, 1));
  };
  while (isAt(0, " \t#\\") || code_.starts_with("\r\n"))
    code_.remove_prefix(code_[0] == '#' ? std::min(code_.find_first_of("\r\n"), code_.size()) : 1);
  if (code_.empty()) return {Kind::End, line_};
  if (isAt(0, "'\"`")) return quoted();
  const Kind sign = isAt(0, "\r\n")                            ? Kind::LineEnd
                    : isAt(0, ",;")                            ? Kind::Comma
                    : isAt(0, ")]}")                           ? Kind::Close
                    : isAt(0, "=:") || code_.starts_with("<-") ? Kind::Naming
                                                               : Kind::Word;
  if (sign != Kind::Word) {
    code_.remove_prefix(code_[0] == '<' ? 2 : 1);
    return {sign, sign == Kind::LineEnd ? line_++ : line_};
  }
  std::size_t end = isAt(0, "([{") ? 0 : 1;
  // The colon of a range, 1:10, is part of it, and so are those of R's package::function.
  const auto colons = [&] {
    if (code_.substr(end).starts_with("::")) return 2;
    return end > 0 && isAt(end, ":") && isDigit(code_[end - 1]) && isAt(end + 1, "0123456789") ? 1 : 0;
  };
  while (end < code_.size() && (colons() > 0 || !isAt(end, " \t\r\n,;=:([{)]}<\"#")))
    end += std::max(1, colons());
  const bool opens = isAt(end, end == 0 ? "([{" : "([");
  Token token{opens ? Kind::Open : Kind::Word, line_, std::string(code_.substr(0, end)),
              opens ? code_[end] : '\0'};
  code_.remove_prefix(end + opens);
  return token;
}

/// Only Python's triple quotes go past their line.
Token Tokens::quoted() {
  const std::string triple(3, code_[0]);
  const std::string_view mark = code_.substr(0, code_.starts_with(triple) ? 3 : 1);
  Token token{Token::Kind::Text, line_};
  std::size_t at = mark.size();
  for (; at < code_.size() && !code_.substr(at).starts_with(mark); ++at) {
    if (code_[at] == '\n' && mark.size() == 1) break;
    const bool escaped = code_[at] == '\\' && at + 1 < code_.size();
    at += escaped;
    line_ += code_[at] == '\n';
    token.text += escaped && code_[at] == 'n' ? '\n' : code_[at];
  }
  const bool closed = code_.substr(at).starts_with(mark);
  if (!closed) token.kind = Token::Kind::Unclosed;
  code_.remove_prefix(at + (closed ? mark.size() : 0));
  return token;
}

}  // namespace linsets::read
