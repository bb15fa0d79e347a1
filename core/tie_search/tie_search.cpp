#include "tie_search/tie_search.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "model/study_size.hpp"
#include "order/order.hpp"
#include "pack/bounds.hpp"
#include "tie_search/anneal.hpp"
#include "tie_search/enumerate.hpp"
#include "tie_search/line_anneal.hpp"

namespace linsets::tie_search {
namespace {

/// Up to here all orders are tried: 20,160 at most.
constexpr int kFewColumns = 8;
constexpr int kMostPackingsTried = 500;

/// The length of each annealing. Most inputs meet their bound in a short one.
constexpr std::array kRounds = {0.03, 0.15, 1.0};
/// The same for the annealing by shifts, which needs less work, and no middle round.
constexpr std::array kLineRounds = {0.01, 0.0, 0.2};
constexpr int kMostRetries = 20;

class TieSearch {
 public:
  TieSearch(const Matrix& matrix, const Indices& start, const Options& options, const Deadline& deadline,
            const std::function<void(const Solution&)>& onBetter)
      : matrix_(matrix),
        options_(options),
        deadline_(deadline),
        onBetter_(onBetter),
        random_(options.seed),
        blocks_(order::countBlocks(matrix, start, options.rules.circular, options.weights)),
        weights_(
            order::setWeights(matrix, {.together = options.together, .weights = options.weights}, blocks_)),
        best_{start, pack::firstPacking({matrix, start, options.rules})},
        parts_(split(start)),
        depths_(parts_.size(), matrix.sets() + 1) {}

  Solution run() {
    // The first round is short and runs even at the bound, since shorter links also read better.
    for (int round = 0; round < countOf(kRounds) && (round == 0 || !isDone()) && !deadline_.passed();
         ++round) {
      annealRound(round, round == 0 ? 0 : options_.rowBound,
                  deadline_.share(round + 1 == countOf(kRounds) ? 0.85 : 0.3));
    }
    // With a bound on the sets per row, an order of low depth may still need extra rows, because its long
    // ranges find no others to share with. Other orders are then tried.
    for (int retry = 0; retry < kMostRetries && !isDone() && isShallow() && !deadline_.passed(); ++retry)
      annealRound(0, 0, deadline_.share(0.3));
    if (matrix_.columns() <= kFewColumns && !isDone()) tryAllOrders();
    return best_;
  }

 private:
  bool isDone() const { return best_.packing.rows <= options_.rowBound; }

  bool isShallow() const {
    return options_.rules.maxPerRow > 0 &&
           std::all_of(depths_.begin(), depths_.end(), [&](int depth) { return depth <= options_.rowBound; });
  }

  bool movesByShifts(const Indices& part) const {
    return !options_.rules.circular && countOf(part) > kMostColumnsInStudy;
  }

  /// Anneals each part that is deeper than `enough`.
  void annealRound(int round, int enough, const Deadline& deadline) {
    Indices columns;
    for (int part = 0; part < countOf(parts_); ++part) {
      const bool runs = depths_[part] > enough && (!movesByShifts(parts_[part]) || kLineRounds[round] > 0);
      if (runs) depths_[part] = annealPart(parts_[part], round, enough, deadline);
      columns.insert(columns.end(), parts_[part].begin(), parts_[part].end());
    }
    offer(columns, pack::Effort::Quick);
  }

  /// On a line, components side by side never need more blocks or rows than mixed ones.
  std::vector<Indices> split(const Indices& columns) const {
    if (options_.rules.circular) return {columns};
    std::vector<Indices> parts = matrix_.select(columns).components();
    for (Indices& part : parts) {
      for (int& column : part) column = columns[column];
    }
    std::vector<double> smallness;
    smallness.reserve(parts.size());
    for (const Indices& part : parts) smallness.push_back(-countOf(part));
    std::vector<Indices> sorted;
    for (const int part : sortedIndices(smallness)) sorted.push_back(std::move(parts[part]));
    return sorted;
  }

  /// Reorders the columns, and returns their depth.
  int annealPart(Indices& columns, int round, int enough, const Deadline& deadline) {
    if (columns.size() < 3 || deadline.passed()) return 0;
    const Matrix part = matrix_.select(columns);
    Indices weights;
    for (const int set : part.formerSet) weights.push_back(weights_[set]);
    const order::Graph graph(part, std::move(weights), options_.rules.circular);
    if (graph.weightOf(firstIndices(graph.size())) == graph.unbrokenWeight()) return 0;

    const double size = graph.size();
    // Few sets leave few rows to save, however many columns they have.
    const double fullWork = 1000 * size * std::min(size, 5.0 * part.sets());
    const bool byShifts = movesByShifts(columns);
    const double length = byShifts ? kLineRounds[round] : kRounds[round];
    const auto work = static_cast<std::int64_t>(length * std::min(fullWork, 2.5e8 + 1e5 * size));
    const Annealed annealed = (byShifts ? annealLine : anneal)(graph, work, enough, random_, deadline);
    const Indices before = columns;
    for (int at = 0; at < countOf(columns); ++at) columns[at] = before[annealed.order[at]];
    return annealed.deepest;
  }

  void tryAllOrders() {
    const order::Graph graph(matrix_, weights_, options_.rules.circular);
    int tried = 0;
    forEachOrder(graph, graph.weightOf(best_.columns), [&](const Indices& columns) {
      if (pack::depthBound({matrix_, columns, options_.rules}) >= best_.packing.rows) return true;
      offer(columns,
            matrix_.sets() <= 16 ? std::min(options_.effort, pack::Effort::Bounded) : pack::Effort::Quick);
      return !isDone() && ++tried < kMostPackingsTried && !deadline_.passed();
    });
  }

  void offer(const Indices& columns, pack::Effort effort) {
    const pack::Problem problem(matrix_, columns, options_.rules);
    pack::Packing packing = pack::firstPacking(problem);
    packing.lowerBound = std::max(packing.lowerBound, options_.rowBound);
    pack::improve(problem, packing, effort, options_.seed, deadline_);
    const int blocks = order::countBlocks(matrix_, columns, options_.rules.circular, options_.weights);
    if (std::pair(blocks, packing.rows) > std::pair(blocks_, best_.packing.rows)) return;
    blocks_ = blocks;
    best_ = {columns, std::move(packing)};
    onBetter_(best_);
  }

  const Matrix& matrix_;
  const Options& options_;
  const Deadline& deadline_;
  const std::function<void(const Solution&)>& onBetter_;
  Random random_;
  int blocks_;
  Indices weights_;
  Solution best_;
  std::vector<Indices> parts_;
  Indices depths_;
};

}  // namespace

Solution searchTies(const Matrix& matrix, const Indices& start, const Options& options,
                    const Deadline& deadline, const std::function<void(const Solution&)>& onBetter) {
  return TieSearch(matrix, start, options, deadline, onBetter).run();
}

}  // namespace linsets::tie_search
