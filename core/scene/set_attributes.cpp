#include "scene/set_attributes.hpp"

#include <algorithm>
#include <cmath>

#include "model/matrix.hpp"
#include "scene/legend.hpp"

namespace linsets::scene {
namespace {

constexpr std::size_t kMostGroups = 40;

/// The attribute's value for each set.
Attribute attributeOfSets(const Layout& layout, const std::string& name, const char* option) {
  const auto& sets = layout.incidence.sets;
  std::vector<Attribute> all;
  for (const SetId set : sets.ids()) {
    for (const auto& fact : sets[set].attributes) {
      auto own = std::find_if(all.begin(), all.end(),
                              [&](const Attribute& other) { return other.name == fact.first; });
      if (own == all.end())
        own = all.insert(own, {fact.first, IdVector<ElementId, std::string>(sets.size())});
      own->values[static_cast<ElementId>(set)] = fact.second;
    }
  }
  return statistics::findAttribute(all, name, option);
}

struct Coloring {
  std::string title;
  std::vector<LegendEntry> legend;
  Indices entryOf;  ///< For each set.
};

/// Empty if the options colour by no attribute. Groups are coloured too, unless they outnumber the colours.
Coloring coloringOf(const Subject& subject) {
  const FigureOptions& options = subject.options;
  const bool own = !options.colorBy.empty();
  if (!own && options.groupBy.empty()) return {};
  const Attribute attribute =
      attributeOfSets(subject.layout, own ? options.colorBy : options.groupBy, own ? "colorBy" : "groupBy");
  const auto categories = statistics::categoriesOf(attribute.values, kMostCategories);
  if (!own && subject.labelsAside() && (categories.hasOther || !options.stack.empty())) return {};
  Coloring coloring{attribute.name, legendOf(subject, categories), categories.of};
  std::replace(coloring.entryOf.begin(), coloring.entryOf.end(), statistics::Categories::kMissing,
               countOf(categories.names));
  coloring.legend.back().paint.hatch = 0;
  return coloring;
}

bool colorsCategories(const FigureOptions& options, const Dataset* data) {
  const auto isShares = [&](const Attribute& attribute) {
    return std::any_of(options.tracks.begin(), options.tracks.end(), [&](const std::string& track) {
      return track == attribute.name + ":shares" ||
             (track == attribute.name && !statistics::numbersOf(attribute.values));
    });
  };
  return !options.stack.empty() ||
         (data && std::any_of(data->attributes.begin(), data->attributes.end(), isShares));
}

}  // namespace

FigureOptions withSetAttributes(const Layout& layout, FigureOptions options, const Dataset* data) {
  const bool oneInk = layout.style == Style::Linear && !layout.circular && colorsCategories(options, data);
  if (!oneInk && options.labelBy.empty() && options.colorBy.empty() && options.groupBy.empty())
    return options;
  const Subject subject = subjectOf(layout, options);
  const Coloring coloring = coloringOf(subject);
  const std::vector<std::string> labels = options.labelBy.empty()
                                              ? std::vector<std::string>()
                                              : attributeOfSets(layout, options.labelBy, "labelBy").values;
  std::vector<SetLook> looks;
  for (const SetSummary& set : layout.incidence.sets) {
    const std::size_t at = looks.size();
    SetLook& look = looks.emplace_back(SetLook{set.name, labels.empty() ? "" : labels[at]});
    if (oneInk) look.color = subject.inks.bar;
    if (!coloring.legend.empty()) look.color = coloring.legend[coloring.entryOf[at]].paint.fill;
  }
  options.looks.insert(options.looks.begin(), looks.begin(), looks.end());
  return options;
}

void groupRows(Subject& subject) {
  if (subject.options.groupBy.empty() || subject.layout.style != Style::Linear) return;
  const Attribute attribute = attributeOfSets(subject.layout, subject.options.groupBy, "groupBy");
  const bool numeric = statistics::numbersOf(attribute.values).has_value();
  const auto groups = statistics::categoriesOf(attribute.values, numeric ? kMostCategories : kMostGroups);
  // Groups of text stand where their first row does, which keeps what it can of the rows' order.
  std::vector<double> placeOf(groups.names.size(), -1);
  std::vector<double> places;
  for (const auto& row : subject.rows) {
    const int group = groups.of[indexOf(row.front().placed.set)];
    if (group >= 0 && placeOf[group] < 0) placeOf[group] = groups.ordered ? group : countOf(places);
    places.push_back(group >= 0 ? placeOf[group] : HUGE_VAL);
  }
  std::vector<std::vector<ShownSet>> rows;
  double last = -1;
  for (const int at : sortedIndices(places)) {
    ShownSet& set = rows.emplace_back(std::move(subject.rows[at])).front();
    const int group = groups.of[indexOf(set.placed.set)];
    const std::string name = group < 0 ? "missing" : groups.names[group];
    if (places[at] != last)
      set.heading = oneLine(group < 0 || groups.ordered ? attribute.name + ": " + name : name);
    last = places[at];
  }
  subject.rows = std::move(rows);
}

void drawGroupHeadings(const Subject& subject, double fontSize, Span span, const std::vector<Span>& rows,
                       Scene& scene) {
  for (int at = 0; at < countOf(rows); ++at) {
    std::string heading = subject.rows[at].front().heading;
    if (heading.empty()) continue;
    if (measure(heading, fontSize, true) > span.size())
      heading = shorten(heading, fontSize, 0.85 * span.size());
    const double y = rows[at].from - 0.72 * fontSize;
    const Text text = typeset({heading}, {fontSize, subject.inks.text, true}, {span.from, y}, Anchor::Start);
    scene.marks.push_back({text, Layer::Panels, "group"});
    const Line rule{{std::min(span.to, span.from + text.box.width + 0.5 * fontSize), y}, {span.to, y}};
    scene.marks.push_back(
        {pathOf({rule}), Layer::Guides, "group-rule", stroked(subject.inks.paleBar, 0.06 * fontSize)});
  }
}

double drawSetLegend(const Subject& subject, Span span, double top, Scene& scene) {
  const bool headed = scene.arrangement == Arrangement::Bars || scene.arrangement == Arrangement::ToScale;
  const FigureOptions& options = subject.options;
  if (!options.groupBy.empty() && subject.layout.style != Style::Linear)
    scene.advice.emplace_back(
        "Sets that share rows cannot be put in groups, so their colours show the groups.");
  if (headed && (options.colorBy.empty() || options.colorBy == options.groupBy)) return top;
  const Coloring coloring = coloringOf(subject);
  std::vector<LegendEntry> entries = coloring.legend;
  if (entries.empty()) return top;
  if (std::count(coloring.entryOf.begin(), coloring.entryOf.end(), countOf(entries) - 1) == 0)
    entries.pop_back();
  return drawLegend(subject, "Sets by " + coloring.title, entries, span, top + 0.3 * subject.em(), scene);
}

}  // namespace linsets::scene
