#include "scene/number_text.hpp"

#include <algorithm>
#include <cmath>

#include "scene/text.hpp"

namespace linsets::scene {
namespace {

std::string withExponent(double log10, int decimals) {
  auto exponent = static_cast<long>(std::floor(log10));
  std::string digits = decimalText(std::pow(10.0, log10 - static_cast<double>(exponent)), decimals);
  if (digits == "10") {
    digits = "1";
    ++exponent;
  }
  return digits + "e" + std::to_string(exponent);
}

}  // namespace

std::string decimalText(double number, int decimals) {
  const double size = std::abs(number);
  const std::string sign = number < 0 ? "−" : "";
  if (size == 0) return "0";
  if (size >= 1e7 || (size < 1e-4 && decimals > 4)) return sign + withExponent(std::log10(size), 2);
  decimals = std::clamp(decimals, 0, 10);
  const auto unit = static_cast<std::uint64_t>(std::llround(std::pow(10.0, decimals)));
  const auto units = static_cast<std::uint64_t>(std::llround(size * static_cast<double>(unit)));
  std::string fraction = std::to_string(unit + units % unit).substr(1);
  fraction.erase(fraction.find_last_not_of('0') + 1);
  // Four digits may be a year.
  const std::string whole = units / unit < 10'000 ? std::to_string(units / unit) : grouped(units / unit);
  return (units == 0 ? "" : sign) + whole + (fraction.empty() ? "" : "." + fraction);
}

std::string roundedText(double number, int digits) {
  if (number == 0) return "0";
  return decimalText(number, digits - 1 - static_cast<int>(std::floor(std::log10(std::abs(number)))));
}

std::string chanceText(double logChance) {
  const double log10 = logChance / std::log(10.0);
  return log10 >= -3 ? roundedText(std::exp(logChance), 2) : withExponent(log10, 1);
}

}  // namespace linsets::scene
