#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "read/table/table.hpp"

/// The rows around the data: titles, comments and export details above it, totals and footnotes below.
namespace linsets::read {

/// How many rows stand above the header or the first data. With one set per line, rows may differ in any
/// way, so less is taken for a title.
std::size_t rowsAbove(const Table& table, bool setPerLine);

/// How many rows stand below the data that begins at `top`.
std::size_t rowsBelow(const Table& table, std::size_t top);

/// The rows that repeat the header at `top`, as joined files and DAVID's clusters do, each with the title
/// above it if the first has one. Ascending.
std::vector<std::size_t> repeatedHeaderRows(const Table& table, std::size_t top);

/// How many rows the header at `top` takes. SurveyMonkey writes the choices below their question, as merged
/// cells do, and Qualtrics adds two rows.
std::size_t headerRows(const Table& table, std::size_t top, std::size_t bottom);

/// The name of each column, from the header's rows.
std::vector<std::string_view> headsOf(const Table& table, std::size_t top, std::size_t body);

}  // namespace linsets::read
