#include "read/text/header_words.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "read/text/names.hpp"

namespace linsets::read {
namespace {

struct Vocabulary {
  Meaning meaning;
  std::string_view words;
};

constexpr std::string_view kLabels = " id name identifier title symbol key code ";

constexpr Vocabulary kVocabularies[] = {
    {Meaning::Set,
     " set geneset group category tag genre label class keyword topic theme pathway term list circle "
     "club team cluster module edge hyperedge community collection membership region intersection "
     "combination signature hobby interest skill language role subject course sport activity symptom "
     "platform organisation organization committee playlist gs gruppe kategorie groupe grupo "},
    {Meaning::Element,
     " element elem member item gene protein author coauthor node vertex person people user student employee "
     "participant patient respondent sample species taxon taxa actor cast player ingredient entity object "
     "timestamp mitglied "},
    {Meaning::Name, kLabels},
    {Meaning::Name,
     " paper publication article document doi film movie book song recipe product accession row index nom "
     "nombre "},
    {Meaning::Count, " count size n freq frequency cardinality weight value number anzahl "},
    {Meaning::Total, " total sum subtotal summe gesamt "},
    {Meaning::Description, " description desc comment note url "},
};

/// Splits at punctuation and where camelCase begins a word.
std::vector<std::string> wordsOf(std::string_view header) {
  std::vector<std::string> words;
  char before = ' ';
  const auto isLower = [](char c) { return c >= 'a' && c <= 'z'; };
  const auto isUpper = [](char c) { return c >= 'A' && c <= 'Z'; };
  const auto inWord = [&](char c) { return isLower(c) || isUpper(c) || isDigit(c) || (c & 0x80) != 0; };
  for (const char c : header) {
    if (inWord(c) && (!inWord(before) || (isLower(before) && isUpper(c)))) words.emplace_back();
    if (inWord(c)) words.back() += c;
    before = c;
  }
  return words;
}

bool isWordOrPlural(std::string_view word, std::string_view words) {
  const std::string text = lowered(word);
  const auto stem = [&](std::size_t dropped) { return text.substr(0, text.size() - dropped); };
  return isOneOf(text, words) || (text.size() > 2 && text.ends_with('s') && isOneOf(stem(1), words)) ||
         (text.ends_with("sses") && isOneOf(stem(2), words)) ||
         (text.ends_with("ies") && isOneOf(stem(3) + 'y', words));
}

Meaning meaningOfWord(std::string_view word) {
  for (const Vocabulary& vocabulary : kVocabularies) {
    if (isWordOrPlural(word, vocabulary.words)) return vocabulary.meaning;
  }
  return Meaning::Unknown;
}

}  // namespace

Meaning meaningOf(std::string_view header) {
  constexpr std::size_t kLongestHeader = 40;
  if (header.size() > kLongestHeader) return Meaning::Unknown;
  const std::vector<std::string> words = wordsOf(header);
  // "Group N" and "Set n" are names, not counts.
  if (words.empty() || (words.size() > 1 && words.back().size() == 1)) return Meaning::Unknown;
  if (words.size() > 1 && isWordOrPlural(words.back(), kLabels)) {
    const Meaning owner = meaningOfWord(words[words.size() - 2]);
    if (owner == Meaning::Set || owner == Meaning::Element) return owner;
  }
  return meaningOfWord(words.back());
}

bool isPlural(std::string_view header) {
  const std::string text = lowered(header);
  return meaningOf(header) != Meaning::Unknown &&
         ((text.ends_with('s') && !text.ends_with("ss")) || text.ends_with("(s)") ||
          isOneOf(text, " cast people taxa "));
}

bool asksForSets(std::string_view header) {
  if (contains(header, "?") || contains(lowered(header), "all that apply")) return true;
  const std::vector<std::string> words = wordsOf(header);
  const auto has = [&](Meaning meaning) {
    return std::any_of(words.begin(), words.end(),
                       [&](const std::string& word) { return meaningOfWord(word) == meaning; });
  };
  return has(Meaning::Set) && !has(Meaning::Element);
}

std::string_view stemOfNumbered(std::string_view header) {
  if (header.empty() || !isDigit(header.back())) return {};
  return header.substr(0, header.find_last_not_of("0123456789 _.#-") + 1);
}

}  // namespace linsets::read
