#pragma once

#include <string>

namespace linsets::scene {

/// The number with at most `decimals` digits after the point, and no zeros at its end. Very large and very
/// small ones take an exponent.
std::string decimalText(double number, int decimals);

/// Rounded to `digits` significant digits, or to a whole number if that has more.
std::string roundedText(double number, int digits);

/// A chance from its natural logarithm: "0.032", "4.1e-412".
std::string chanceText(double logChance);

}  // namespace linsets::scene
