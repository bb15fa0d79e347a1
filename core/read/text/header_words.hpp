#pragma once

#include <string_view>

namespace linsets::read {

/// What a column's header, or a key in JSON, says that the values are.
enum class Meaning {
  Unknown,
  Set,      ///< genre, tags, pathway
  Element,  ///< member, authors, gene
  Name,     ///< id, title, paper: it names the row, which may be a set or an element
  Count,
  Total,
  Description,
};

/// Judges by the last word, less a trailing "id" or "name": "Gene set name" is Set, and "Set A" is Unknown.
Meaning meaningOf(std::string_view header);

/// Whether the header is one that a column of row labels has.
inline bool namesRows(Meaning meaning) { return meaning == Meaning::Element || meaning == Meaning::Name; }

/// Whether a known header promises several values, as "authors" does.
bool isPlural(std::string_view header);

/// Whether the header reads like a form's question, or has a word for sets anywhere, as "Languages spoken"
/// has.
bool asksForSets(std::string_view header);

/// The header less the number at its end: "Author" for "Author 2". Empty if there is no number.
std::string_view stemOfNumbered(std::string_view header);

}  // namespace linsets::read
