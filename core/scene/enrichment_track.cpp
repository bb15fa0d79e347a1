#include "scene/enrichment_track.hpp"

#include <algorithm>
#include <cmath>

#include "arrange/colors_space.hpp"
#include "model/matrix.hpp"
#include "scene/conventions.hpp"
#include "scene/number_text.hpp"
#include "scene/track_frame.hpp"
#include "statistics/regions.hpp"

namespace linsets::scene {
namespace {

constexpr double kLeastReach = 0.33;  ///< As a logarithm: a little over twofold.

/// At 1, and at the largest round ratios above and below it that the range holds.
std::vector<Tick> ratioTicks(Span range) {
  std::vector<Tick> ticks{{0, "1×"}};
  for (const double end : {range.from, range.to}) {
    const double power = std::floor(std::abs(end));
    const double rest = std::pow(10.0, std::abs(end) - power);
    const double log10 = power + std::log10(power > 2 || rest < 2 ? 1 : rest < 5 ? 2 : 5);
    // Any nearer, and its number would touch that of 1.
    if (log10 < 0.19 * range.size()) continue;
    const std::string ratio =
        power > 3 ? "1e" + decimalText(power, 0) : decimalText(std::pow(10.0, log10), 0);
    ticks.push_back(end < 0 ? Tick{-log10, "1/" + ratio} : Tick{log10, ratio + "×"});
  }
  return ticks;
}

}  // namespace

double drawEnrichmentTrack(const Subject& subject, const PanelArea& area, double top, Scene& scene) {
  const auto background = statistics::backgroundOf(dataFor(subject, "track"), subject.options.background);
  scene.advice.insert(scene.advice.end(), background.notes.begin(), background.notes.end());
  const auto regions = statistics::regionsOf(background, subject.layout.incidence);
  std::vector<double> folds;
  Span range{-kLeastReach, kLeastReach};
  for (const statistics::Region& region : regions) {
    const double fold = (std::log(static_cast<double>(region.size)) - region.logExpected) / std::log(10.0);
    folds.push_back(fold);
    if (std::isfinite(fold)) range = {std::min(range.from, fold), std::max(range.to, fold)};
  }
  const TrackScale scale =
      drawTrackFrame(subject, area, "Observed ÷ expected", range, ratioTicks(range), top, 6, scene);

  const Inks& inks = subject.inks;
  const bool grey = subject.options.palette == arrange::Palette::Grey;
  const std::string above = grey ? inks.text : arrange::withContrast("#c2410c", inks.background, 4);
  bool anyPale = false;
  for (int at = 0; at < countOf(regions); ++at) {
    if (!std::isfinite(folds[at])) continue;
    const bool pale = regions[at].logQ.value_or(-HUGE_VAL) >= std::log(kSignificanceLevel);
    anyPale = anyPale || pale;
    const std::string color =
        arrange::mix(folds[at] > 0 ? above : inks.block, inks.background, pale ? 0.3 : 1);
    addBar(barSpan(subject, area, at, 3.6), {scale.y(folds[at]), scale.y(0)}, "enrichment", filled(color), at,
           scene);
  }
  std::string note = "Expected if the sets were drawn at random from " + background.statement() + ".";
  if (!regions.empty() && regions.front().logQ) {
    note += anyPale ? " Pale bars could be chance (q ≥ 0.05)." : " All differ from chance (q < 0.05).";
  } else {
    note += " Not tested.";
  }
  return drawTrackNote(subject, area, note, scale.height.to, scene);
}

}  // namespace linsets::scene
