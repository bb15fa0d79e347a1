#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace linsets::read {

struct Token {
  enum class Kind : std::uint8_t {
    Text,    ///< In quotes.
    Word,    ///< Anything else between signs: a number, a variable, an operator.
    Naming,  ///< =, : or <-
    Open,    ///< A bracket. Its `text` is the word that it follows at once, as in `c(` or `x[`.
    Close,
    Comma,  ///< Or a semicolon.
    LineEnd,
    Unclosed,  ///< A quote that does not end.
    End
  };
  Kind kind = Kind::End;
  std::size_t line = 0;
  std::string text;
  char bracket = 0;
};

/// Splits R or Python code, which agree in all that spells out a value. Comments are left out.
class Tokens {
 public:
  Tokens(std::string_view code, std::size_t firstLine) : code_(code), line_(firstLine) {}
  Token next();

 private:
  Token quoted();

  std::string_view code_;
  std::size_t line_;
};

}  // namespace linsets::read
