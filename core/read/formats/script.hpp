#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "read/formats/code_values.hpp"

/// Finds the sets among the values of R or Python code.
namespace linsets::read {

/// A name and its values.
struct Named {
  std::string name;
  std::size_t line;
  std::vector<std::string> values;
};

struct Literals {
  enum class Form { Sets, Rows, Columns, Counts, InclusiveCounts };
  Form form = Form::Sets;
  std::vector<Named> all;
  bool drawn = false;  ///< A call draws them, so they are surely the data.
  Examples unknown;    ///< Sets that only running the code would give.

  std::size_t count() const;
};

/// What a call draws, or else the named collection with the most values, or the plain lists if those outside
/// it have more. Notes other data that it leaves out. Nothing if no statement spells out any.
std::optional<Literals> dataOfScript(const std::vector<Term>& statements, Report& report);

}  // namespace linsets::read
