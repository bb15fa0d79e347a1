#include "study/stimuli/staging.hpp"

#include <algorithm>
#include <string>

#include "arrange/colors.hpp"
#include "study/stimuli/excerpt.hpp"
#include "study/stimuli/names.hpp"
#include "study/texts.hpp"

namespace linsets::study {

void relabel(Incidence& data, const Design& design, Random& random) {
  IdVector<SetId, std::string> projects;
  while (projects.size() < data.sets.size())
    projects.push_back(fill(design.setName, {{"number", std::to_string(projects.size() + 1)}}));
  random.shuffle(projects);
  for (const SetId set : projects.ids()) data.sets[set].name = projects[set];

  std::vector<std::string> people = design.people;
  random.shuffle(people);
  if (people.empty()) people = firstNames(elementCount(data), random);
  auto next = people.begin();
  for (Column& column : data.columns) {
    column.names.assign(next, next + column.size);
    next += column.size;
  }
}

void centreRows(Layout& layout, const std::vector<SetId>& focus, Random& random) {
  auto& rows = layout.rows;
  random.shuffle(rows);
  const auto others = std::stable_partition(rows.begin(), rows.end(), [&](const Row& row) {
    return std::any_of(row.begin(), row.end(), [&](const PlacedSet& placed) {
      return std::count(focus.begin(), focus.end(), placed.set);
    });
  });
  std::rotate(rows.begin(), others, others + (rows.end() - others) / 2);
  arrange::assignColors(layout);
}

}  // namespace linsets::study
