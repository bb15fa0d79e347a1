#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "read/formats/literal_parser.hpp"

/// Whole R and Python scripts, of which only the statements that spell out values are read.
namespace linsets::read {

/// Whether the first line of code loads a library, or the file's extension is that of a script.
bool looksLikeScript(std::string_view text, std::string_view extension);

/// The named collection with the most values, or the plain lists if those outside it have more. Notes the
/// statements that it leaves out. Nothing if no statement spells out values.
std::optional<Literals> dataOfScript(std::string_view text, std::size_t firstLine, Report& report);

}  // namespace linsets::read
