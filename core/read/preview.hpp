#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "read/options.hpp"
#include "read/source.hpp"

namespace linsets::read {

enum class Role { None, Set, Element, Count, Attribute, Label };

/// The top of a table as the reader sees it.
struct Preview {
  struct Column {
    std::string name;  ///< Unique, and valid in the options.
    Role role = Role::None;
  };

  /// Another way to read the table, and what it gives.
  struct Alternative {
    std::string words;
    Options options;
    std::size_t sets = 0;
    std::uint64_t elements = 0;
  };

  const Source* source = nullptr;
  Shape shape = Shape::Auto;
  bool header = false;
  std::vector<Column> columns;
  std::vector<std::vector<std::string>> rows;
  std::size_t rowCount = 0;
  std::size_t columnCount = 0;
  std::string words;                      ///< What the sets and the elements are, as a sentence.
  std::string assumptions;                ///< Sentences to follow it, each after a space.
  std::vector<Alternative> alternatives;  ///< The best first.
};

/// One preview for each source that splits into a table, whether or not its sets can be read.
std::vector<Preview> previewTables(const std::vector<Source>& sources, const Options& options);

}  // namespace linsets::read
