#pragma once

#include <cstddef>

#include "read/report.hpp"

/// What the readers accept at most. Each limit alone fits in wasm's 2 GB. docs/input.md lists them.
namespace linsets::read {

constexpr std::size_t kMostBytes = 200'000'000;
constexpr std::size_t kMostSets = 100'000;
constexpr std::size_t kMostElements = 5'000'000;
constexpr std::size_t kMostMemberships = 20'000'000;
constexpr std::size_t kMostRows = kMostMemberships + 1'000'000;
/// Of a table whose columns mean something. A set on one line may be longer.
constexpr std::size_t kMostColumns = 1'000'000;
constexpr std::size_t kMostAttributeValues = 10'000'000;
constexpr std::size_t kMostJsonDepth = 64;
constexpr std::size_t kMostJsonValues = 65'000'000;
constexpr std::size_t kMostInclusiveRegions = 5'000;
/// Of a count, and of their sum: JavaScript's numbers are exact up to here.
constexpr double kMostCount = 9e15;

[[noreturn]] inline void refuseWidth(const Report& report) {
  report.refuse(
      {"The table has more than ", kMostColumns, " columns. Write it as pairs of set and element."});
}

}  // namespace linsets::read
