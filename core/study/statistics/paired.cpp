#include "study/statistics/paired.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "study/statistics/distributions.hpp"
#include "study/statistics/ranks.hpp"

namespace linsets::study {
namespace {

constexpr std::size_t kMostExactPairs = 50;
constexpr const char* kTooFew = "it takes two styles and two participants";
constexpr const char* kNoDifference = "no participant differs between the styles";

bool tooFew(const Samples& styles) { return styles.size() < 2 || styles[0].size() < 2; }

Sample ofParticipant(const Samples& styles, std::size_t participant) {
  Sample values;
  for (const Sample& style : styles) values.push_back(style[participant]);
  return values;
}

double sum(const Sample& values) { return std::accumulate(values.begin(), values.end(), 0.0); }

/// The chance that a shuffle of the values leaves them as they are.
double chanceOfOrder(const Sample& values) {
  double chance = 1;
  Sample seen;
  for (const double value : values) {
    seen.push_back(value);
    chance *=
        static_cast<double>(std::count(seen.begin(), seen.end(), value)) / static_cast<double>(seen.size());
  }
  return chance;
}

/// The chance that a random subset of the ranks 1 to `count` sums to `most` or less.
double signedRankTail(std::size_t count, std::size_t most) {
  Sample subsets(most + 1, 0);
  subsets[0] = 1;
  for (std::size_t rank = 1; rank <= count; ++rank) {
    for (std::size_t total = most; total >= rank; --total) subsets[total] += subsets[total - rank];
  }
  return std::ldexp(sum(subsets), -static_cast<int>(count));
}

}  // namespace

Outcome cochranQ(const Samples& styles) {
  const char* test = "Cochran's Q";
  if (tooFew(styles)) return {.test = test, .note = kTooFew};
  const auto k = static_cast<double>(styles.size());
  double total = 0;
  double styleSquares = 0;
  double participantSquares = 0;
  for (const Sample& style : styles) {
    total += sum(style);
    styleSquares += sum(style) * sum(style);
  }
  for (std::size_t i = 0; i < styles[0].size(); ++i) {
    const double right = sum(ofParticipant(styles, i));
    participantSquares += right * right;
  }
  if (k * total == participantSquares) return {.test = test, .note = kNoDifference};
  const double q = (k - 1) * (k * styleSquares - total * total) / (k * total - participantSquares);
  return {test, q, chiSquaredTail(q, k - 1), {k - 1}};
}

Outcome mcNemar(const Sample& first, const Sample& second) {
  const char* test = "McNemar";
  double discordant = 0;
  for (std::size_t i = 0; i < first.size(); ++i) discordant += std::abs(first[i] - second[i]);
  if (discordant == 0) return {.test = test, .note = kNoDifference};
  const double lead = sum(first) - sum(second);
  const double statistic = lead * lead / discordant;
  return {test, statistic, chiSquaredTail(statistic, 1), {1}};
}

Friedman friedman(const Samples& styles) {
  const char* test = "Friedman's F";
  const char* plain = "Friedman's chi-squared";
  const auto undefined = [&](const char* note) {
    return Friedman{
        {.test = test, .note = note}, {.test = test, .note = note}, {.test = plain, .note = note}};
  };
  if (tooFew(styles)) return undefined(kTooFew);
  const auto k = static_cast<double>(styles.size());
  const auto n = static_cast<double>(styles[0].size());

  // Sums of squares about the mean rank. Ranks are multiples of a half, so these are exact.
  Sample rankSums(styles.size(), 0);
  double within = 0;
  for (std::size_t i = 0; i < styles[0].size(); ++i) {
    const Sample ranks = rank(ofParticipant(styles, i)).of;
    for (std::size_t style = 0; style < ranks.size(); ++style) {
      const double offset = ranks[style] - (k + 1) / 2;
      rankSums[style] += offset;
      within += offset * offset;
    }
  }
  if (within == 0) return undefined(kNoDifference);
  const double between = std::inner_product(rankSums.begin(), rankSums.end(), rankSums.begin(), 0.0);
  const double chiSquared = (k - 1) * between / within;

  const auto onDegrees = [&](double degrees) -> Outcome {
    if (between == n * within) {
      return {.test = test,
              .p = std::pow(chanceOfOrder(ofParticipant(styles, 0)), n - 1),
              .note = "everyone ranks the styles alike, so F has no bound and p is the exact chance of that"};
    }
    if (degrees <= 0) return {.test = test, .note = "there are no degrees of freedom"};
    const double f = (n - 1) * between / (n * within - between);
    return {test, f, fisherTail(f, degrees, (n - 1) * degrees), {degrees, (n - 1) * degrees}};
  };
  return {onDegrees(k - 1),
          onDegrees(k - 1 - 2 / n),
          {plain, chiSquared, chiSquaredTail(chiSquared, k - 1), {k - 1}}};
}

Outcome wilcoxon(const Sample& first, const Sample& second) {
  Sample distances;
  std::vector<bool> ahead;
  for (std::size_t i = 0; i < first.size(); ++i) {
    if (first[i] == second[i]) continue;
    distances.push_back(std::abs(first[i] - second[i]));
    ahead.push_back(first[i] > second[i]);
  }
  if (distances.empty()) return {.test = "Wilcoxon", .note = kNoDifference};
  const Ranks ranks = rank(distances);
  const auto n = static_cast<double>(distances.size());
  double above = 0;
  for (std::size_t i = 0; i < ahead.size(); ++i) above += ahead[i] ? ranks.of[i] : 0;
  const double smaller = std::min(above, n * (n + 1) / 2 - above);

  if (first.size() <= kMostExactPairs && distances.size() == first.size() && ranks.ties == 0) {
    const double tail = signedRankTail(distances.size(), static_cast<std::size_t>(smaller));
    return {"Wilcoxon, exact", smaller, std::min(1.0, 2 * tail)};
  }
  const double deviation = std::sqrt((n * (n + 1) * (2 * n + 1) - ranks.ties / 2) / 24);
  return {"Wilcoxon, asymptotic", smaller, 2 * normalTail((n * (n + 1) / 4 - smaller) / deviation)};
}

}  // namespace linsets::study
