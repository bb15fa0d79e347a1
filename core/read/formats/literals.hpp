#pragma once

#include <cstddef>
#include <string_view>

#include "read/content.hpp"

/// Values of R and Python, as people paste them: list(A = c("p", "q")), {'A': {'p', 'q'}}, c(A = 3, "A&B" =
/// 1), data.frame(...), and a list as R prints it. Nothing is evaluated.
namespace linsets::read {

/// False for JSON, and for sets that are each typed on one line, whose names need no quotes.
bool looksLikeLiterals(std::string_view text);

/// Whether the first line of code loads a library, or the file's extension is that of a script.
bool looksLikeScript(std::string_view text, std::string_view extension);

Content contentOfLiterals(std::string_view text, std::size_t firstLine, Shape shape, Report& report);

}  // namespace linsets::read
