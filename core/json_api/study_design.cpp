#include "json_api/study_design.hpp"

#include <nlohmann/json.hpp>
#include <set>

#include "json_api/study_conditions.hpp"
#include "json_api/study_fields.hpp"
#include "study/stimuli/excerpt.hpp"

namespace linsets::json_api {
namespace {

using study::Design;
using study::Diagram;
using study::OwnTrial;

constexpr int kMostRepetitions = 10;
constexpr int kMostChecks = 10;
constexpr double kLongestLimitMs = 1e9;

/// Some of the known names, in the order of those.
Words choices(const Fields& fields, const char* key, const Words& known) {
  if (!fields.find(key)) return known;
  const Words given = fields.texts(key);
  for (const std::string& name : given) {
    if (!has(known, name)) refuseInput({key, " may hold ", listed(known), ", but not \"", name, "\"."});
    if (std::count(given.begin(), given.end(), name) > 1) refuseInput({key, " lists \"", name, "\" twice."});
  }
  if (given.empty()) refuseInput({key, " must list at least one of ", listed(known), "."});
  Words chosen = known;
  std::erase_if(chosen, [&](const std::string& name) { return !has(given, name); });
  return chosen;
}

std::vector<Diagram> stylesFrom(const Fields& fields) {
  std::vector<Diagram> diagrams = study::paperDiagrams();
  Words names;
  for (const Diagram& diagram : diagrams) names.push_back(diagram.name);
  names = choices(fields, "styles", names);
  std::erase_if(diagrams, [&](const Diagram& diagram) { return !has(names, diagram.name); });
  return diagrams;
}

int pictureCount(const Diagram& diagram, const std::string& task) {
  return std::count_if(diagram.pictures.begin(), diagram.pictures.end(),
                       [&](const OwnTrial& own) { return own.task == task && !own.practice; });
}

/// The researcher's pictures settle the tasks and the repetitions, which every condition must share.
void fitToPictures(const Fields& fields, Design& design) {
  Words tasks;
  const bool anyDrawn = std::any_of(design.diagrams.begin(), design.diagrams.end(),
                                    [](const Diagram& diagram) { return diagram.isDrawn(); });
  for (const Diagram& diagram : design.diagrams) {
    for (const OwnTrial& own : diagram.pictures) {
      if (anyDrawn && !has(kTaskNames, own.task)) {
        refuseInput({own.file, " is for the task \"", own.task,
                     "\". Beside a condition that LinSets.zip draws, a task must be one of ",
                     listed(kTaskNames), "."});
      }
      if (own.practice || has(tasks, own.task)) continue;
      if (tasks.empty() && !fields.find("repetitions")) design.repetitions = pictureCount(diagram, own.task);
      tasks.push_back(own.task);
    }
  }
  if (anyDrawn) std::sort(tasks.begin(), tasks.end());
  design.tasks = choices(fields, "tasks", tasks.empty() ? design.tasks : tasks);
  for (Diagram& diagram : design.diagrams) {
    if (diagram.isDrawn()) continue;
    for (const std::string& task : design.tasks) {
      if (pictureCount(diagram, task) == design.repetitions) continue;
      refuseInput({"The condition ", diagram.name, " has ", std::to_string(pictureCount(diagram, task)),
                   " timed pictures for ", task, ". Every condition needs ",
                   std::to_string(design.repetitions),
                   " for each task, which is the number of repetitions."});
    }
    std::erase_if(diagram.pictures, [&](const OwnTrial& own) { return !has(design.tasks, own.task); });
  }
}

Words peopleFrom(const Fields& fields) {
  Words people = fields.texts("names");
  const std::set<std::string> distinct(people.begin(), people.end());
  if (fields.find("names") &&
      (people.size() < study::kRoom.elements || distinct.size() < people.size() || has(people, "")))
    refuseInput(
        {"names must list ", std::to_string(study::kRoom.elements), " or more names, all different."});
  return people;
}

}  // namespace

Design designFrom(const Fields& fields) {
  Design design{.version = static_cast<int>(fields.integer("version", 1, 1, kStudyVersion))};
  design.between = fields.choice("subjects", 0, {"within", "between"}) == 1;
  design.maxPerRow = static_cast<int>(fields.integer("maxPerRow", 0, 1, 1'000'000));
  design.repetitions = static_cast<int>(fields.integer("repetitions", 1, 1, kMostRepetitions));
  design.attentionChecks = static_cast<int>(fields.integer("attentionChecks", 0, 0, kMostChecks));
  design.seed = fields.integer("seed", design.seed, 0, UINT32_MAX);
  design.people = peopleFrom(fields);
  if (fields.find("styles") && fields.find("conditions"))
    refuseInput({"Give styles or conditions, but not both. A style's name is also a condition."});
  design.diagrams = fields.find("conditions") ? conditionsFrom(fields, design) : stylesFrom(fields);
  fitToPictures(fields, design);
  return design;
}

study::ExclusionRules rulesFrom(const Fields& fields) {
  const Fields given =
      section(fields, "exclude", {"fasterThanMs", "awayLongerThanMs", "failedChecks", "simulated"});
  study::ExclusionRules rules{
      .failedChecks = static_cast<int>(given.integer("failedChecks", 0, 1, kMostChecks)),
      .simulated = given.flag("simulated", false)};
  if (given.find("fasterThanMs")) rules.fasterThanMs = given.number("fasterThanMs", 0, 0, kLongestLimitMs);
  if (given.find("awayLongerThanMs"))
    rules.awayLongerThanMs = given.number("awayLongerThanMs", 0, 0, kLongestLimitMs);
  return rules;
}

Json toJson(const study::ExclusionRules& rules) {
  Json json = Json::object();
  if (rules.fasterThanMs) json["fasterThanMs"] = *rules.fasterThanMs;
  if (rules.awayLongerThanMs) json["awayLongerThanMs"] = *rules.awayLongerThanMs;
  if (rules.failedChecks > 0) json["failedChecks"] = rules.failedChecks;
  if (rules.simulated) json["simulated"] = true;
  return json;
}

}  // namespace linsets::json_api
