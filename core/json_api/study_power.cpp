#include "json_api/study_power.hpp"

#include <nlohmann/json.hpp>
#include <set>

#include "json_api/option_values.hpp"
#include "model/error.hpp"
#include "model/option_name.hpp"
#include "study/analysis/choice_of_tests.hpp"
#include "study/analysis/power.hpp"

namespace linsets::json_api {
namespace {

study::Simulation simulationFrom(const study::Design& design, const OptionValues& options) {
  if (design.diagrams.size() < 2)
    throw Error(ErrorKind::Input, "A study needs two conditions to find an effect.");
  if (options.has("timeRatio") == options.has("otherAccuracy")) {
    throw Error(ErrorKind::Usage, "Name one effect: " + optionName("timeRatio") + " for the time, or " +
                                      optionName("otherAccuracy") + " for the share of right answers.");
  }
  study::Simulation read{
      .protocol = {design.repetitions, design.between, design.version},
      .styles = static_cast<int>(design.diagrams.size()),
      .measured = options.has("timeRatio") ? study::Measured::Time : study::Measured::Accuracy};
  options.read("timeRatio", read.timeRatio);
  options.read("participantSpread", read.participantSpread);
  options.read("trialSpread", read.trialSpread);
  options.read("accuracy", read.accuracy);
  read.otherAccuracy = read.accuracy;
  options.read("otherAccuracy", read.otherAccuracy);
  options.read("simulations", read.studies);
  options.read("seed", read.seed);
  return read;
}

Json assumptionsOf(const study::Simulation& simulation) {
  if (simulation.measured == study::Measured::Accuracy)
    return {{"accuracy", simulation.accuracy}, {"otherAccuracy", simulation.otherAccuracy}};
  return {{"timeRatio", simulation.timeRatio},
          {"participantSpread", simulation.participantSpread},
          {"trialSpread", simulation.trialSpread}};
}

}  // namespace

Json powerOf(const study::Design& design, const Fields& fields) {
  const OptionValues options(fields, "power");
  const study::Simulation simulation = simulationFrom(design, options);
  const int styles = simulation.styles;
  double target = 0;
  int given = 0;
  options.read("power", target);
  options.read("participants", given);
  study::Simulation noEffect = simulation;
  noEffect.timeRatio = 1;
  noEffect.otherAccuracy = noEffect.accuracy;
  if (given == 0 && simulation.timeRatio == 1 && simulation.otherAccuracy == simulation.accuracy) {
    throw Error(ErrorKind::Usage, "No number of participants finds an effect of nothing. Add " +
                                      optionName("participants") + " to see how often the test errs.");
  }
  const std::optional<int> found = given > 0 ? given : study::participantsFor(simulation, target);
  const int participants = found.value_or(study::kMostParticipants);
  const study::Rejections rejections = study::simulateStudies(simulation, participants);

  Json json = {{"measure", simulation.measured == study::Measured::Time ? "time" : "accuracy"},
               {"test", rejections.test.substr(0, rejections.test.find(','))},
               {"conditions", styles},
               {"between", design.between},
               {"repetitions", design.repetitions},
               {"assumed", assumptionsOf(simulation)},
               {"alpha", study::kAlpha},
               {"simulations", simulation.studies},
               {"seed", simulation.seed},
               {"participants", participants},
               {"power", rejections.rate},
               {"falsePositives", study::simulateStudies(noEffect, participants).rate},
               {"curve", Json::array()}};
  if (given > 0) return json;
  json["target"] = target;
  json["reached"] = found.has_value();
  if (!found) return json;
  std::set<int> sizes;
  for (int quarters = 2; quarters <= 6; ++quarters)
    sizes.insert(std::max(2, participants / styles * quarters / 4) * styles);
  for (const int size : sizes) {
    const double power =
        size == participants ? rejections.rate : study::simulateStudies(simulation, size).rate;
    json["curve"].push_back({{"participants", size}, {"power", power}});
  }
  return json;
}

}  // namespace linsets::json_api
