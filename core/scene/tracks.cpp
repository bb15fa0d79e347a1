#include "scene/tracks.hpp"

#include <algorithm>

#include "model/error.hpp"
#include "model/matrix.hpp"
#include "model/option_name.hpp"
#include "scene/category_tracks.hpp"
#include "scene/enrichment_track.hpp"
#include "scene/number_track.hpp"
#include "scene/prose.hpp"
#include "scene/track_frame.hpp"

namespace linsets::scene {
namespace {

double drawDegrees(const Subject& subject, const PanelArea& area, double top, Scene& scene) {
  double highest = 1;
  for (const Column& column : subject.columns()) highest = std::max<double>(highest, countOf(column.sets));
  const Span values{0, highest};
  const TrackScale scale =
      drawTrackFrame(subject, area, "Number of sets", values, roundTicks(values, 4, 1), top, 4.5, scene);
  for (int at = 0; at < countOf(area.columns); ++at) {
    const Span along =
        scene.arrangement == Arrangement::Bars ? barSpan(subject, area, at, 3.6) : area.columns[at];
    addBar(along, {scale.y(countOf(subject.columns()[at].sets)), scale.y(0)}, "degree",
           filled(subject.inks.paleBar), at, scene);
  }
  return scale.height.to + 0.4 * subject.em();
}

bool isAttribute(const Subject& subject, const std::string& name) {
  const auto named = [&](const Attribute& attribute) { return attribute.name == name; };
  return subject.data && std::any_of(subject.data->attributes.begin(), subject.data->attributes.end(), named);
}

/// An attribute's own name comes before any other meaning of the text.
double drawTrack(const Subject& subject, const PanelArea& area, const std::string& track, double top,
                 Scene& scene) {
  std::string name = track;
  std::string kind;
  if (!isAttribute(subject, track)) {
    if (track == "degree") return drawDegrees(subject, area, top, scene);
    if (track == "enrichment") return drawEnrichmentTrack(subject, area, top, scene);
    for (const std::string ending : {":box", ":strip", ":shares"}) {
      if (!track.ends_with(ending)) continue;
      kind = ending;
      name.resize(track.size() - ending.size());
    }
  }
  const Attribute& attribute = statistics::findAttribute(dataFor(subject, "track").attributes, name, "track");
  const auto numbers = kind == ":shares" ? std::nullopt : statistics::numbersOf(attribute.values);
  if (numbers) {
    const NumberPlot plot = kind.empty()     ? NumberPlot::Auto
                            : kind == ":box" ? NumberPlot::Box
                                             : NumberPlot::Strip;
    return drawNumberTrack(subject, area, attribute.name, *numbers, plot, top, scene);
  }
  if (kind.empty() || kind == ":shares") return drawShares(subject, area, attribute, top, scene);
  throw Error(ErrorKind::Usage,
              optionName("track", track) + " needs numbers, and this attribute holds text.");
}

}  // namespace

bool asksForPanels(const FigureOptions& options) {
  return !options.tracks.empty() || !options.stack.empty() || !options.splitBy.empty();
}

double drawTracks(const Subject& subject, const PanelArea& area, double top, Scene& scene) {
  for (const std::string& track : subject.options.tracks) top = drawTrack(subject, area, track, top, scene);
  return top;
}

void explainPanels(const Subject& subject, bool drawn, Scene& scene) {
  const FigureOptions& options = subject.options;
  if (!asksForPanels(options)) return;
  if (!drawn) {
    scene.advice.emplace_back(
        "The panels are left out, since they need the columns in one level line: not in a "
        "circle, upright or wrapped.");
    return;
  }
  if (!options.describe) return;
  if (!options.stack.empty()) scene.description += " The sizes are split by " + oneLine(options.stack) + ".";
  if (!options.splitBy.empty())
    scene.description +=
        " Small multiples give the columns' sizes for each " + oneLine(options.splitBy) + ".";
  if (!options.tracks.empty())
    scene.description +=
        " Panels under the columns show " + oneLine(listed(options.tracks, options.tracks.size())) + ".";
}

}  // namespace linsets::scene
