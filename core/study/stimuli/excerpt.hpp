#pragma once

#include <cstdint>
#include <string>

#include "model/incidence.hpp"

namespace linsets::study {

struct Excerpt {
  Incidence incidence;
  std::string note;  ///< Says what was cut. Empty if the data fits as it is.
};

/// The most that a picture of fixed width shows.
struct Room {
  std::size_t sets = 0;
  std::size_t elements = 0;
};

constexpr Room kRoom = {24, 60};
constexpr Room kSmallPrintRoom = {30, 80};  ///< With the smaller type of version 1.

/// The data as a stimulus shows it: without names, empty sets and elements in no set. Data too large for a
/// picture of fixed width is cut to a seeded excerpt of the paper's size. An excerpt's excerpt is itself.
Excerpt excerptOf(const Incidence& data, std::uint32_t seed, Room room);

std::uint64_t elementCount(const Incidence& incidence);

}  // namespace linsets::study
