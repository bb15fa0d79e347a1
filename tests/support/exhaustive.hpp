#pragma once

// The definitions, by brute force on bit masks. Nothing here calls a solver.
#include <algorithm>
#include <bit>
#include <cstdint>
#include <numeric>
#include <vector>

#include "model/layout.hpp"

namespace linsets::test {

/// Bit p stands for the column at position p, of at most 63.
using Mask = std::uint64_t;

inline std::vector<int> givenOrder(const Incidence& incidence) {
  std::vector<int> order(incidence.columns.size());
  std::iota(order.begin(), order.end(), 0);
  return order;
}

inline std::vector<Mask> masksOf(const Incidence& incidence, const std::vector<int>& order) {
  std::vector<Mask> masks(incidence.sets.size());
  for (std::size_t at = 0; at < order.size(); ++at) {
    for (const SetId set : incidence.columns[ColumnId(order[at])].sets) masks[indexOf(set)] |= Mask{1} << at;
  }
  return masks;
}

inline int blocksOf(Mask set, std::size_t columns, bool circular) {
  if (set == 0) return 0;
  const Mask before = set << 1 | (circular ? set >> (columns - 1) : 0);
  return std::max(1, std::popcount(set & ~before));
}

inline int blocksOf(const std::vector<Mask>& sets, std::size_t columns, bool circular) {
  int blocks = 0;
  for (const Mask set : sets) blocks += blocksOf(set, columns, circular);
  return blocks;
}

/// The shortest runs of columns that hold the set, by their starts. Only a circle can have several.
inline std::vector<Mask> spansOf(Mask set, std::size_t columns, bool circular) {
  std::vector<Mask> best = {~Mask{0}};
  for (std::size_t start = 0; start < columns; ++start) {
    Mask span = 0;
    for (std::size_t at = start; at < (circular ? start + columns : columns) && (set & ~span) != 0; ++at) {
      span |= Mask{1} << (at % columns);
    }
    if ((set & ~span) != 0 || std::popcount(span) > std::popcount(best.back()) || span == best.back())
      continue;
    if (std::popcount(span) < std::popcount(best.back())) best.clear();
    best.push_back(span);
  }
  return best;
}

inline Mask spanOf(Mask set, std::size_t columns, bool circular) {
  return spansOf(set, columns, circular).front();
}

/// Tries every way to give the sets a row, a span, and a side for their link.
struct RowSearch {
  struct Taken {
    Mask blocks = 0;
    Mask links[2] = {0, 0};
    int sets = 0;
  };

  std::vector<Mask> sets;
  std::vector<std::vector<Mask>> spans;
  LayoutOptions options;
  std::vector<Taken> rows;

  bool fits(std::size_t next) {
    if (next == sets.size()) return true;
    return std::any_of(spans[next].begin(), spans[next].end(), [&](Mask span) { return fits(next, span); });
  }

  bool fits(std::size_t next, Mask span) {
    for (Taken& row : rows) {
      const Taken before = row;
      for (int side = 0; side < (options.style == Style::Interleaved ? 2 : 1); ++side) {
        if ((row.blocks & sets[next]) != 0 || (options.maxPerRow > 0 && row.sets == options.maxPerRow))
          continue;
        if (options.style != Style::Packed && (row.links[side] & span) != 0) continue;
        row.blocks |= sets[next];
        row.links[side] |= span;
        ++row.sets;
        if (fits(next + 1)) return true;
        row = before;
        if (before.sets == 0) return false;
      }
    }
    return false;
  }
};

/// Without `choosesSpans`, each set has the first of its spans.
inline int fewestRows(std::vector<Mask> sets, std::size_t columns, const LayoutOptions& options,
                      bool choosesSpans = true) {
  std::erase(sets, 0);
  if (options.style == Style::Linear) return static_cast<int>(sets.size());
  RowSearch search{sets, {}, options, {}};
  for (const Mask set : sets) {
    search.spans.push_back(spansOf(set, columns, options.circular));
    if (!choosesSpans || options.style == Style::Packed) search.spans.back().resize(1);
  }
  while (!search.fits(0)) search.rows.emplace_back();
  return static_cast<int>(search.rows.size());
}

/// Held and Karp's dynamic programme over subsets of columns, on Hamming distances, for up to 32 sets.
inline int fewestBlocks(const Incidence& incidence, bool circular) {
  std::vector<unsigned> stops;
  if (!circular) stops.push_back(0);
  unsigned everywhere = ~0U;
  for (const Column& column : incidence.columns) {
    stops.push_back(0);
    for (const SetId set : column.sets) stops.back() |= 1U << indexOf(set);
  }
  for (const unsigned stop : stops) everywhere &= stop;
  const int count = static_cast<int>(stops.size());
  std::vector<std::vector<int>> shortest(std::size_t{1} << count, std::vector<int>(count, 1 << 20));
  shortest[1][0] = 0;
  int best = 1 << 20;
  for (int seen = 1; seen < 1 << count; seen += 2) {
    for (int last = 0; last < count; ++last) {
      const int length = shortest[seen][last];
      if (length == 1 << 20) continue;
      if (seen + 1 == 1 << count) best = std::min(best, length + std::popcount(stops[last] ^ stops[0]));
      for (int next = 1; next < count; ++next) {
        if ((seen >> next & 1) != 0) continue;
        int& known = shortest[seen | 1 << next][next];
        known = std::min(known, length + std::popcount(stops[last] ^ stops[next]));
      }
    }
  }
  return best / 2 + std::popcount(everywhere);
}

}  // namespace linsets::test
