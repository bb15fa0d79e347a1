#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "read/report.hpp"

/// The values that R or Python code spells out. Variables are followed, but no function is run.
namespace linsets::read {

struct Term {
  enum class Kind : std::uint8_t {
    Value,    ///< A text, a number or a truth value. NULL and its kin have an empty text.
    Word,     ///< Without quotes, and no known variable.
    List,     ///< A vector, list, tuple, set or dictionary.
    Frame,    ///< A list of columns.
    Unknown,  ///< What only running would tell. The items are a call's arguments, or an expression's parts.
  };
  Kind kind = Kind::Unknown;
  std::size_t line = 0;
  std::string text;      ///< Of a value or a word, or the function that is called, in lower case.
  std::string name;      ///< In its list or call.
  std::string variable;  ///< The one that it was taken from or given to.
  std::shared_ptr<const std::vector<Term>> parts;  ///< Shared by each use of a variable.
  std::size_t size = 1;                            ///< With all terms within it.
  std::size_t depth = 0;

  const std::vector<Term>& items() const;
  bool isList() const { return kind == Kind::List || kind == Kind::Frame; }
  /// The first item with one of these names, which are given as for isOneOf. Null if there is none.
  const Term* item(std::string_view names) const;
  /// Appends the texts within it, at any depth. False if any part is unknown.
  bool flatten(std::vector<std::string>& texts) const;
};

/// Whether the function only builds a collection of its arguments.
bool buildsList(std::string_view function);

/// The value of each statement. A variable that later statements add to or give names stands once, in its
/// last state. With `wordsAreTexts`, as people type lists by hand, names need no quotes.
std::vector<Term> parseCode(std::string_view code, std::size_t firstLine, bool wordsAreTexts,
                            const Report& report);

}  // namespace linsets::read
