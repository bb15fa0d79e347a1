// Normalization libraries bring tables of every character property, some hundreds of kilobytes. Form C
// needs two small ones, which toolchain/cmake/Unicode.cmake takes from the Unicode Character Database.
#include "read/text/compose.hpp"

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <vector>

#include "read/text/utf8.hpp"

namespace linsets::read {
namespace {

/// Parallel arrays, which compress better than records. All are ascending by their first array:
/// kMarks and kMarkClasses; kWholes, kFirsts and kSeconds (0 for none); kComposing, indices of the wholes
/// that compose, by first and then second part.
#include <linsets_unicode.inc>

// Hangul syllables compose by arithmetic (The Unicode Standard, section 3.12).
constexpr char32_t kSyllables = 0xAC00, kLeads = 0x1100, kVowels = 0x1161, kTrails = 0x11A7;
constexpr char32_t kLeadCount = 19, kVowelCount = 21, kTrailCount = 28;

struct Character {
  char32_t value;
  std::uint8_t markClass;
};

std::uint8_t markClassOf(char32_t value) {
  if (value < kMarks[0]) return 0;
  const auto* found = std::lower_bound(std::begin(kMarks), std::end(kMarks), value);
  return found != std::end(kMarks) && *found == value ? kMarkClasses[found - kMarks] : 0;
}

void decompose(char32_t value, std::vector<Character>& into) {
  const auto* found = std::lower_bound(std::begin(kWholes), std::end(kWholes), value);
  if (found == std::end(kWholes) || *found != value) {
    into.push_back({value, markClassOf(value)});
    return;
  }
  decompose(kFirsts[found - kWholes], into);
  if (const char32_t second = kSeconds[found - kWholes]) decompose(second, into);
}

/// The character that stands for the two, or 0.
char32_t compose(char32_t first, char32_t second) {
  if (second < kMarks[0]) return 0;
  if (first - kLeads < kLeadCount && second - kVowels < kVowelCount) {
    return kSyllables + ((first - kLeads) * kVowelCount + second - kVowels) * kTrailCount;
  }
  if (first - kSyllables < kLeadCount * kVowelCount * kTrailCount &&
      (first - kSyllables) % kTrailCount == 0 && second - kTrails - 1 < kTrailCount - 1) {
    return first + second - kTrails;
  }
  const auto* found = std::partition_point(std::begin(kComposing), std::end(kComposing), [&](std::size_t at) {
    return kFirsts[at] < first || (kFirsts[at] == first && kSeconds[at] < second);
  });
  const bool known = found != std::end(kComposing) && kFirsts[*found] == first && kSeconds[*found] == second;
  return known ? kWholes[*found] : 0;
}

/// A counting sort of each run of marks by class: stable, and linear however long the run.
void orderMarks(std::vector<Character>& characters) {
  const auto isStarter = [](Character c) { return c.markClass == 0; };
  const auto byClass = [](Character a, Character b) { return a.markClass < b.markClass; };
  for (auto run = characters.begin(); run != characters.end();) {
    run = std::find_if_not(run, characters.end(), isStarter);
    const auto end = std::find_if(run, characters.end(), isStarter);
    if (!std::is_sorted(run, end, byClass)) {
      const std::vector<Character> marks(run, end);
      std::uint32_t starts[257] = {};
      for (const Character mark : marks) ++starts[mark.markClass + 1];
      for (int i = 0; i < 256; ++i) starts[i + 1] += starts[i];
      for (const Character mark : marks) run[starts[mark.markClass]++] = mark;
    }
    run = end;
  }
}

}  // namespace

std::string composed(std::string_view text) {
  std::vector<Character> characters;
  while (!text.empty()) {
    const CodePoint point = firstCodePoint(text);
    decompose(point.bytes > 0 ? point.value : U'\uFFFD', characters);
    text.remove_prefix(std::max<std::size_t>(point.bytes, 1));
  }
  orderMarks(characters);

  std::size_t kept = 0;
  Character* starter = nullptr;
  for (const Character next : characters) {
    const bool reaches =
        starter && (starter == &characters[kept - 1] || characters[kept - 1].markClass < next.markClass);
    if (const char32_t whole = reaches ? compose(starter->value, next.value) : 0) {
      starter->value = whole;
      continue;
    }
    if (next.markClass == 0) starter = &characters[kept];
    characters[kept++] = next;
  }
  std::string result;
  for (std::size_t i = 0; i < kept; ++i) appendUtf8(result, characters[i].value);
  return result;
}

}  // namespace linsets::read
