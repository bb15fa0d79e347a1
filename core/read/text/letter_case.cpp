#include "read/text/letter_case.hpp"

#include <algorithm>
#include <cstdint>
#include <iterator>

#include "read/text/utf8.hpp"

namespace linsets::read {
namespace {

/// kCapitals, ascending, and kFoldSteps, what each adds modulo 65,536. toolchain/cmake/Unicode.cmake writes
/// them.
#include <linsets_case_folding.inc>

}  // namespace

char32_t caseFolded(char32_t letter) {
  const auto* found = std::lower_bound(std::begin(kCapitals), std::end(kCapitals), letter);
  if (found == std::end(kCapitals) || *found != letter) return letter;
  return (letter + kFoldSteps[found - std::begin(kCapitals)]) & 0xFFFF;
}

void appendCaseFolded(std::string& into, std::string_view text) {
  const std::size_t start = into.size();
  if (std::all_of(text.begin(), text.end(), [](unsigned char c) { return c < 0x80; })) {
    into += text;
    for (auto c = into.begin() + start; c != into.end(); ++c) *c |= *c >= 'A' && *c <= 'Z' ? 0x20 : 0;
    return;
  }
  while (!text.empty()) {
    const CodePoint point = firstCodePoint(text);
    appendUtf8(into, caseFolded(point.value));
    text.remove_prefix(std::max<std::size_t>(point.bytes, 1));
  }
}

std::string caseFolded(std::string_view text) {
  std::string folded;
  appendCaseFolded(folded, text);
  return folded;
}

}  // namespace linsets::read
