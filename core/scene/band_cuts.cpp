#include "scene/band_cuts.hpp"

#include <algorithm>
#include <limits>

#include "model/matrix.hpp"

namespace linsets::scene {
namespace {

// Costs, in parted sets.
constexpr double kBandCost = 12;
constexpr double kEmptyBandCost = 20;  ///< Times the square of the share of a band that stays empty.

}  // namespace

std::vector<Range> cutIntoBands(const Subject& subject, std::uint64_t capacity) {
  const int count = countOf(subject.columns());
  std::vector<int> parted(count + 1);
  for (const auto& row : subject.rows) {
    for (const ShownSet& set : row) {
      for (int cut = set.placed.range.first + 1; cut <= set.placed.range.last; ++cut) ++parted[cut];
    }
  }
  // The cheapest way to cut the first `end` columns, and where its last band starts.
  std::vector<double> cost(count + 1, std::numeric_limits<double>::infinity());
  std::vector<int> start(count + 1);
  cost[0] = 0;
  for (int end = 1; end <= count; ++end) {
    std::uint64_t held = 0;
    for (int first = end - 1; first >= 0 && (held += subject.columns()[first].size) <= capacity; --first) {
      const double empty = 1 - static_cast<double>(held) / static_cast<double>(capacity);
      const double total =
          cost[first] + kBandCost + parted[end] + (end == count ? 0.2 : 1) * kEmptyBandCost * empty * empty;
      if (total >= cost[end]) continue;
      cost[end] = total;
      start[end] = first;
    }
  }
  std::vector<Range> bands;
  for (int end = count; end > 0; end = start[end]) bands.push_back({start[end], end - 1});
  std::reverse(bands.begin(), bands.end());
  return bands;
}

std::vector<std::vector<SetPiece>> piecesOf(const Subject& subject, const std::vector<Range>& bands) {
  std::vector<std::vector<SetPiece>> pieces(bands.size());
  int index = 0;
  for (const auto& row : subject.rows) {
    for (const ShownSet& set : row) {
      int previous = 0;
      for (int band = 0; band < countOf(bands); ++band) {
        const auto [first, last] = bands[band];
        std::vector<Range> blocks;
        for (const Range block : set.blocks) {
          if (block.first <= last && block.last >= first)
            blocks.push_back({std::max(block.first, first) - first, std::min(block.last, last) - first});
        }
        if (blocks.empty()) continue;
        SetPiece piece{set, index, previous};
        const Range whole = set.placed.range;
        piece.shown.placed.range = {std::max(whole.first, first) - first, std::min(whole.last, last) - first};
        piece.shown.blocks = std::move(blocks);
        if (previous > 0) pieces[previous - 1].back().goesTo = band + 1;
        pieces[band].push_back(std::move(piece));
        previous = band + 1;
      }
      ++index;
    }
  }
  return pieces;
}

}  // namespace linsets::scene
