#include "arrange/colors.hpp"

#include <algorithm>
#include <limits>
#include <string_view>

#include "arrange/colors_graph.hpp"
#include "arrange/colors_space.hpp"

namespace linsets::arrange {
namespace {

/// Colours at least this far apart cost nothing as neighbours.
constexpr int kClearDistance = 50;
/// The cost of each earlier use of a colour, which rotates the palette as the paper does.
constexpr int kUseCost = 150;
constexpr int kPasses = 3;
constexpr int kLongestDistinctRow = 10;

std::vector<std::string_view> colorsOf(Palette palette) {
  switch (palette) {
    case Palette::Colorblind:  // Okabe and Ito's, with a softer black.
      return {"#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#444444", "#f0e442"};
    case Palette::Grey:
      return {"#3d3d3d", "#9c9c9c", "#6b6b6b", "#c9c9c9"};
    case Palette::Tableau:
      break;
  }
  return {"#4e79a7", "#f28e2b", "#e15759", "#76b7b2", "#59a14f",
          "#edc948", "#b07aa1", "#ff9da7", "#9c755f", "#bab0ac"};
}

/// Greedy colouring in the order of the ranges' starts, which needs the fewest colours on a strip, and then
/// local search. A look is hatch * colours + colour.
class Coloring {
 public:
  Coloring(const Layout& layout, const std::vector<std::string_view>& colors)
      : graph_(colorGraph(layout)),
        colors_(static_cast<int>(colors.size())),
        uses_(colors.size()),
        look_(graph_.rivals.size(), -1) {
    for (const std::string_view a : colors) {
      for (const std::string_view b : colors) {
        const int lack = std::max(0, kClearDistance - colorDistance(a, b));
        likeness_.push_back(lack * lack);
      }
    }
    const int sets = static_cast<int>(look_.size());
    // Without links only its look ties a set together, so a small palette is stretched by hatching.
    const int longestGroup = layout.style == Style::Packed ? kLongestDistinctRow : colors_;
    const int passes = look_.size() > kMostSetsWithNeighbors ? 1 : kPasses;
    for (int pass = 0; pass < passes; ++pass) {
      int first = 0;
      for (const Row& row : layout.rows) {
        const int end = first + static_cast<int>(row.size());
        // A figure with few sets repeats no colour at all.
        const Group group = sets <= colors_               ? Group{0, sets}
                            : end - first <= longestGroup ? Group{first, end}
                                                          : Group{};
        for (int set = first; set < end; ++set) choose(set, group);
        if (pass > 0) trySwaps(group);
        first = end;
      }
    }
  }

  int color(int set) const { return look_[set] % colors_; }
  int hatch(int set) const { return look_[set] / colors_; }

 private:
  /// Sets that all differ in look.
  struct Group {
    int first = 0;
    int end = 0;
  };

  long long cost(int set, int color) const {
    long long sum = 0;
    for (const auto [other, weight] : graph_.neighbors[set]) {
      if (look_[other] >= 0) sum += weight * likeness_[color * colors_ + this->color(other)];
    }
    return sum;
  }

  void choose(int set, Group group) {
    if (look_[set] >= 0) --uses_[color(set)];
    look_[set] = -1;
    std::vector<char> taken(graph_.rivals[set].size() + kLongestDistinctRow + colors_);
    const auto take = [&](int other) {
      if (look_[other] >= 0 && look_[other] < static_cast<int>(taken.size())) taken[look_[other]] = true;
    };
    for (const int other : graph_.rivals[set]) take(other);
    for (int other = group.first; other < group.end; ++other) take(other);

    const int hatch =
        static_cast<int>(std::find(taken.begin(), taken.end(), false) - taken.begin()) / colors_;
    long long least = std::numeric_limits<long long>::max();
    for (int color = 0; color < colors_; ++color) {
      const long long total = cost(set, color) + kUseCost * uses_[color];
      if (taken[hatch * colors_ + color] || total >= least) continue;
      least = total;
      look_[set] = hatch * colors_ + color;
    }
    ++uses_[color(set)];
  }

  /// In a full row no colour is free, so only an exchange can improve it.
  void trySwaps(Group group) {
    for (int a = group.first; a < group.end; ++a) {
      for (int b = a + 1; b < group.end; ++b) {
        const long long before = cost(a, color(a)) + cost(b, color(b));
        std::swap(look_[a], look_[b]);
        if (cost(a, color(a)) + cost(b, color(b)) >= before) std::swap(look_[a], look_[b]);
      }
    }
  }

  ColorGraph graph_;
  int colors_;
  std::vector<int> likeness_;
  std::vector<long long> uses_;
  std::vector<int> look_;
};

}  // namespace

void assignColors(Layout& layout, Palette palette) {
  auto colors = colorsOf(palette);
  // A row to itself tells a set apart, and pale thin bars print badly.
  if (palette == Palette::Grey && layout.style == Style::Linear) colors.resize(1);
  const auto& sets = layout.incidence.sets;
  if (std::all_of(sets.begin(), sets.end(), [](const SetSummary& set) { return set.colorIndex >= 0; })) {
    const int count = static_cast<int>(colors.size());
    for (Row& row : layout.rows) {
      for (PlacedSet& placed : row) {
        placed.color = colors[sets[placed.set].colorIndex % count];
        placed.hatch = count == 1 ? 0 : sets[placed.set].colorIndex / count;
      }
    }
    return;
  }
  const Coloring coloring(layout, colors);
  int set = 0;
  for (Row& row : layout.rows) {
    for (PlacedSet& placed : row) {
      placed.color = colors[coloring.color(set)];
      placed.hatch = coloring.hatch(set++);
    }
  }
}

}  // namespace linsets::arrange
