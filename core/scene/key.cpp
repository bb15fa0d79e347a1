#include "scene/key.hpp"

#include <algorithm>
#include <cmath>

namespace linsets::scene {
namespace {

// In ems of the key's font.
constexpr double kSwatch = 0.85;
constexpr double kSpace = 0.45;
constexpr double kColumnGap = 1.6;
constexpr double kLeading = 0.2;
constexpr double kWidestName = 34;

struct Item {
  int set = 0;
  std::string number;
  const std::string* name = nullptr;
};

/// By row; in a row the short forms, then the numbers in order. A set with no label goes by its row's number.
std::vector<Item> itemsOf(const Subject& subject, const Plan& plan) {
  std::vector<Item> items;
  int set = 0;
  for (std::size_t row = 0; row < subject.rows.size(); ++row) {
    const auto first = static_cast<std::ptrdiff_t>(items.size());
    for (std::size_t i = 0; i < subject.rows[row].size(); ++i, ++set) {
      const Spot& spot = plan.rows.plans[row].spots[i];
      if (!spot.keyed) continue;
      items.push_back({set, spot.placement == Placement::Key ? "R" + std::to_string(row + 1) : spot.number,
                       &subject.rows[row][i].label});
    }
    std::stable_sort(items.begin() + first, items.end(), [](const Item& a, const Item& b) {
      return a.number.size() != b.number.size() ? a.number.size() < b.number.size() : a.number < b.number;
    });
  }
  return items;
}

}  // namespace

double drawKey(const Subject& subject, const Plan& plan, double top, Scene& scene) {
  const std::vector<Item> items = itemsOf(subject, plan);
  if (items.empty()) return top;
  const double em = subject.smallPrint();
  const Font font{em, subject.inks.text};
  double numberWidth = 0;
  double nameWidth = 0;
  for (const Item& item : items) {
    if (!item.number.empty()) numberWidth = std::max(numberWidth, measure(item.number, em) + kSpace * em);
    nameWidth = std::max(nameWidth, measure(*item.name, em));
  }
  const double left = kEdge * subject.em();
  const double indent = numberWidth + (kSwatch + kSpace) * em;
  const double room = plan.width - 2 * left + kColumnGap * em;
  const double columns =
      std::clamp(std::floor(room / (indent + std::min(nameWidth, kWidestName * em) + kColumnGap * em)), 1.0,
                 static_cast<double>(items.size()));
  const double pitch = std::min(room / columns, indent + nameWidth + 2 * kColumnGap * em);

  std::vector<std::vector<std::string>> names;
  const auto heightOf = [&](const std::vector<std::string>& lines) {
    return (static_cast<double>(lines.size()) * kLineHeight + kLeading) * em;
  };
  double total = 0;
  for (const Item& item : items)
    total += heightOf(names.emplace_back(wrap(*item.name, font, pitch - indent - kColumnGap * em)));

  top += subject.em();
  Point at{left, top};
  double bottom = top;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (at.y - top >= total / columns - 1e-6) at = {at.x + pitch, top};
    const double firstLine = at.y + kLineHeight * em / 2;
    KeyEntry entry{items[i].set,
                   {at.x + numberWidth, firstLine - kSwatch * em / 2, kSwatch * em, kSwatch * em}};
    if (!items[i].number.empty()) {
      entry.number = typeset({items[i].number}, {em, subject.inks.quiet},
                             {at.x + numberWidth - kSpace * em, firstLine}, Anchor::End);
    }
    entry.name = typeset(names[i], font, {at.x + indent, at.y + (heightOf(names[i]) - kLeading * em) / 2},
                         Anchor::Start);
    scene.key.push_back(std::move(entry));
    at.y += heightOf(names[i]);
    bottom = std::max(bottom, at.y);
  }
  return bottom;
}

}  // namespace linsets::scene
