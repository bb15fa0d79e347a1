#include "arrange/natural_order.hpp"

#include <algorithm>
#include <cstddef>

namespace linsets::arrange {
namespace {

bool isDigit(char letter) { return letter >= '0' && letter <= '9'; }

int folded(char letter) {
  return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : static_cast<unsigned char>(letter);
}

/// Takes the digits off the front of the text, and returns them without leading zeros.
std::string_view takeNumber(std::string_view& text) {
  const std::size_t end = std::min(text.find_first_not_of("0123456789"), text.size());
  const std::size_t start = std::min(text.find_first_not_of('0'), end);
  const std::string_view digits = text.substr(start, end - start);
  text.remove_prefix(end);
  return digits;
}

}  // namespace

bool naturallyBefore(std::string_view a, std::string_view b) {
  std::string_view left = a;
  std::string_view right = b;
  while (!left.empty() && !right.empty()) {
    if (isDigit(left.front()) && isDigit(right.front())) {
      const std::string_view one = takeNumber(left);
      const std::string_view other = takeNumber(right);
      if (one != other) return one.size() != other.size() ? one.size() < other.size() : one < other;
      continue;
    }
    if (folded(left.front()) != folded(right.front())) return folded(left.front()) < folded(right.front());
    left.remove_prefix(1);
    right.remove_prefix(1);
  }
  return left.empty() && right.empty() ? a < b : left.empty();
}

}  // namespace linsets::arrange
