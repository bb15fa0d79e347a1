#include "scene/row_space.hpp"

#include <cmath>

namespace linsets::scene {
namespace {

/// In ems: a label beside its block stays this far from all else, so that it plainly belongs to that block.
constexpr double kClearance = 0.75;
/// In ems: this much of a link shows on each side of a label on it.
constexpr double kLinkStub = 0.4;
constexpr double kTolerance = 1e-6;

}  // namespace

RowSpace::RowSpace(const std::vector<ShownSet>& sets, const Frame& frame, const Columns& columns,
                   RowMetrics metrics, Span band)
    : sets_(&sets), frame_(&frame), columns_(&columns), metrics_(metrics), band_(band) {
  for (std::size_t set = 0; set < sets.size(); ++set) {
    for (const Range block : sets[set].blocks) occupy(columns.span(block), static_cast<int>(set));
  }
}

void RowSpace::occupy(Span span, int set) {
  for (const double shift : {0.0, -frame_->length, frame_->length}) {
    if (shift != 0 && !frame_->circular()) return;
    // Blocks without width may start at the same place as another.
    Taken& taken = taken_.try_emplace(span.from + shift, Taken{span.to + shift, set}).first->second;
    if (span.to + shift > taken.to) taken = {span.to + shift, set};
  }
}

void RowSpace::take(const Spot& spot) {
  if (spot.placement == Placement::Block) return;
  const double along = spot.along - frame_->length * std::floor(spot.along / frame_->length);
  occupy({along - spot.pose.extent / 2, along + spot.pose.extent / 2}, -1);
}

std::optional<Spot> RowSpace::find(std::size_t set, const std::string& text) const {
  const ShownSet& shown = (*sets_)[set];
  const double width = metrics_.plateWidth(text);
  const double rim = frame_->circular() ? 0.08 * metrics_.em : 0.15 * metrics_.em;
  const Pose inside = frame_->pose(width, metrics_.plateHeight(), {band_.from + rim, band_.to - rim});
  const Span largest = columns_->span(columns_->widest(shown.blocks));
  if (inside.extent + pixels(2 * metrics_.rim()) <= largest.size() + kTolerance) {
    return Spot{Placement::Block, text, largest.middle(), inside};
  }

  // Outside a block a label may lean into the gaps between rings. The best is the widest gap on a link, and
  // else the side of the largest block.
  const double lean = frame_->circular() ? metrics_.gap() / 2 : 0;
  const Pose pose = frame_->pose(width, metrics_.plateHeight(), {band_.from - lean, band_.to + lean});
  std::optional<Spot> best;
  double bestScore = 0;
  const auto offer = [&](Placement placement, double along, double score) {
    if (best && score <= bestScore + kTolerance) return;
    best = Spot{placement, text, along, pose};
    bestScore = score;
  };
  const Span range = columns_->span(shown.placed.range);
  const double clear = pose.extent + pixels(kClearance * metrics_.em);
  for (const Range block : shown.blocks) {
    const Span span = columns_->span(block);
    const auto here = taken_.find(span.from);
    const auto next = std::next(here);
    const bool last = next == taken_.end();
    const Span after{here->second.to, last ? frame_->length : next->first};
    const bool own = !last && next->second.set == static_cast<int>(set);
    const bool linked = own && shown.placed.link == Link::Center &&
                        after.middle() + (after.middle() < range.from ? frame_->length : 0) < range.to;
    if (linked && after.size() >= pose.extent + pixels(2 * kLinkStub * metrics_.em)) {
      offer(Placement::Link, after.middle(), frame_->length + after.size());
    }
    if (here->second.set != static_cast<int>(set)) continue;
    if (after.size() >= (last || own ? pose.extent : clear))
      offer(Placement::Beside, after.from + pose.extent / 2, span.size());
    const bool first = here == taken_.begin();
    const double before = span.from - (first ? 0 : std::prev(here)->second.to);
    if (before >= (first ? pose.extent : clear))
      offer(Placement::Beside, span.from - pose.extent / 2, span.size());
  }
  return best;
}

}  // namespace linsets::scene
