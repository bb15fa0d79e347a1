#include "read/table/table.hpp"

#include "read/text/names.hpp"

namespace linsets::read {

std::size_t Row::filled() const {
  std::size_t count = 0;
  for (std::size_t column = 0; column < size; ++column) count += bounds[column] != bounds[column + 1];
  return count;
}

std::size_t Row::firstFilled() const {
  std::size_t column = 0;
  while (bounds[column] == bounds[column + 1]) ++column;
  return column;
}

void Table::reserve(std::size_t bytes, std::size_t cells, std::size_t rows) {
  text_.reserve(bytes);
  bounds_.reserve(cells + 1);
  rows_.reserve(rows);
}

void Table::addCell(std::string_view text) {
  const std::uint32_t start = text_.size();
  if (!text.empty()) appendCleanName(text_, text);
  if (text_.size() == start) {
    ++blanks_;
  } else {
    endCell(start);
  }
}

void Table::endRow(std::size_t line, bool spaced) {
  const std::uint32_t end = bounds_.size() - 1;
  const std::uint32_t size = end - (rows_.empty() ? 0 : rows_.back().end);
  if (size > 0) rows_.push_back({end, static_cast<std::uint32_t>(line), size + blanks_, spaced, afterGap_});
  afterGap_ = size == 0;
  blanks_ = 0;
}

}  // namespace linsets::read
