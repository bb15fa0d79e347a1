#pragma once

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "read/report.hpp"

/// The names and values in R or Python code, and in a list as R prints it. Nothing is evaluated.
namespace linsets::read {

/// A name and its values.
struct Named {
  std::string name;
  std::size_t line;
  std::vector<std::string> values;
  bool bracketed = true;
};

struct Literals {
  std::vector<Named> all;
  bool frame = false;   ///< They are the columns of a data frame.
  bool nested = false;  ///< Names stand within brackets, as in list(A = ...).
  /// A word without quotes is no value of the language and no known variable, so it may be code.
  bool hasBareWord = false;
  std::set<std::string> variables;  ///< Those whose values were put in.
  std::size_t count = 0;            ///< Of all values.
};

/// What the earlier statements of a script have defined.
struct Scope {
  std::map<std::string, std::vector<std::string>> lists;
  std::size_t count = 0;  ///< Of their values, which count towards the limit.
};

/// Whether a function only builds a collection or draws one, so that its arguments are the data.
bool holdsLiterals(std::string_view function);

Literals parseCode(std::string_view code, std::size_t firstLine, const Scope& scope, const Report& report);

/// $name, then lines of [1] "p" "q".
Literals parsePrinted(std::string_view text, std::size_t firstLine, const Report& report);

}  // namespace linsets::read
