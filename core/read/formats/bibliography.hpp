#pragma once

#include <cstddef>
#include <string_view>

#include "read/report.hpp"
#include "read/table/table.hpp"

/// BibTeX, RIS, and the tagged text of Web of Science.
namespace linsets::read {

bool looksLikeBibliography(std::string_view text);

/// A header, and a row for each work: its citation key, title, authors, year, venue and keywords.
Table tableOfBibliography(std::string_view text, std::size_t firstLine, Report& report);

}  // namespace linsets::read
