#pragma once

#include <cstdint>
#include <string>

namespace linsets {

/// "1,200".
inline std::string numeral(std::uint64_t number) {
  std::string digits = std::to_string(number);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

}  // namespace linsets
