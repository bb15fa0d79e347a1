#include "read/formats/venn_calls.hpp"

#include <algorithm>

#include "read/text/names.hpp"
#include "read/text/values.hpp"

namespace linsets::read {
namespace {

using Texts = std::vector<std::string>;

/// The argument with one of these names, or else the one without a name at this place.
const Term* argumentOf(const Term& call, std::string_view names, std::size_t place) {
  if (const Term* named = call.item(names)) return named;
  return place < call.items().size() && call.items()[place].name.empty() ? &call.items()[place] : nullptr;
}

std::string labelOf(const Texts& labels, std::size_t set) {
  std::string label = set < labels.size() ? labels[set] : "";
  std::replace(label.begin(), label.end(), '\n', ' ');
  return trimmed(label).empty() ? joined({"Set ", set + 1}) : label;
}

/// Bit i of `sets` says whether the region lies in set i.
Named regionOf(unsigned sets, const Texts& labels, const Term& count) {
  Named region{"", count.line, {count.text}};
  for (std::size_t set = 0; sets >> set != 0; ++set) {
    if (sets >> set & 1) region.name += (region.name.empty() ? "" : kRegionSign) + labelOf(labels, set);
  }
  return region;
}

bool isCount(const Term& term) { return term.kind == Term::Kind::Value && countOf(term.text); }

/// VennDiagram's draw.triple.venn and its kin: area1 = 9, n12 = 4, cross.area = 4.
std::optional<Literals> areasOf(const Term& call, const Texts& labels) {
  constexpr const char* kPlaces[] = {"area1", "area2", "area3", "n12", "n23", "n13", "n123"};
  const bool pairwise = contains(call.text, "pairwise"), triple = contains(call.text, "triple");
  Literals data{Literals::Form::InclusiveCounts, {}, true};
  for (std::size_t place = 0; place < call.items().size(); ++place) {
    const Term& item = call.items()[place];
    std::string_view name = item.name;
    if (name.empty() && place < (pairwise ? 3 : triple ? 7 : 0)) name = kPlaces[place];
    if (name == "cross.area" || (pairwise && name == "area3")) name = "n12";
    name.remove_prefix(name.starts_with("area") ? 4 : name.starts_with('n') ? 1 : name.size());
    if (name.empty() || name.find_first_not_of("12345") != std::string_view::npos) continue;
    if (!isCount(item)) return {};
    unsigned sets = 0;
    for (const char digit : name) sets |= 1U << (digit - '1');
    data.all.push_back(regionOf(sets, labels, item));
  }
  return data.all.size() > 2 ? std::optional(data) : std::nullopt;
}

/// matplotlib-venn's subsets: in the order Ab, aB, AB, and so on, or under keys such as "110".
std::optional<Literals> subsetsOf(const Term& subsets, const Texts& labels) {
  Literals data{Literals::Form::Counts, {}, true};
  for (const Term& item : subsets.items()) {
    const std::size_t regions = subsets.items().size();
    if (item.name.empty() ? regions != 3 && regions != 7
                          : item.name.size() > 6 || item.name.find_first_not_of("01") != std::string::npos)
      return {};
    unsigned sets = item.name.empty() ? data.all.size() + 1 : 0;
    for (std::size_t set = 0; set < item.name.size(); ++set) sets |= (item.name[set] - '0') << set;
    data.all.push_back(regionOf(sets, labels, item));
  }
  return data;
}

/// UpSetPlot's from_memberships: the sets of each region, and then their counts.
std::optional<Literals> membershipsOf(const Term& regions, const Term* counts) {
  if (counts && counts->items().size() != regions.items().size()) return {};
  Literals data{Literals::Form::Counts, {}, true};
  for (const Term& region : regions.items()) {
    Texts sets;
    const Term count = counts ? counts->items()[data.all.size()] : Term{Term::Kind::Value, region.line, "1"};
    if (!region.flatten(sets) || !isCount(count)) return {};
    data.all.push_back({"", count.line, {count.text}});
    for (const std::string& set : sets) data.all.back().name += set + kRegionSign;
  }
  return data;
}

}  // namespace

bool drawsSets(std::string_view function) {
  const std::string name = lowered(function);
  return contains(name, "venn") || contains(name, "upset") || contains(name, "euler") ||
         isOneOf(name.substr(name.rfind('.') + 1),
                 " fromlist fromexpression from_contents from_memberships make_comb_mat ");
}

std::optional<Literals> drawnBy(const Term& call) {
  if (call.kind != Term::Kind::Unknown || !drawsSets(call.text)) return {};
  Texts labels;
  const Term* names =
      argumentOf(call, " set_labels category category.names labels names set_annotations ", 1);
  if (names && (!names->isList() || !names->flatten(labels))) labels.clear();
  if (call.text.starts_with("draw.")) return areasOf(call, labels);
  const Term* data = argumentOf(call, " x subsets sets memberships ", 0);
  if (!data || data->kind != Term::Kind::List || data->items().empty()) return {};
  const std::vector<Term>& items = data->items();
  if (call.text.ends_with("from_memberships")) return membershipsOf(*data, argumentOf(call, " data ", 1));
  if (std::all_of(items.begin(), items.end(), isCount)) return subsetsOf(*data, labels);
  if (labels.size() != items.size()) labels.clear();
  Literals sets{Literals::Form::Sets, {}, true};
  for (const Term& item : items) {
    // In set(a), the variable lies one level down.
    const std::string& variable =
        item.variable.empty() && item.items().size() == 1 ? item.items()[0].variable : item.variable;
    const std::string& own = item.name.empty() ? variable : item.name;
    sets.all.push_back({labels.empty() && !own.empty() ? own : labelOf(labels, sets.all.size()), item.line});
    if (!item.flatten(sets.all.back().values)) return {};
  }
  return sets;
}

}  // namespace linsets::read
