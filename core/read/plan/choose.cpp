#include "read/plan/choose.hpp"

#include <algorithm>
#include <functional>
#include <optional>

#include "model/error.hpp"
#include "model/option_name.hpp"
#include "read/limits.hpp"
#include "read/plan/hints.hpp"
#include "read/plan/propose.hpp"
#include "read/plan/score.hpp"

namespace linsets::read {
namespace {

constexpr double kCloseLead = 3;
constexpr double kWidestLead = 14;
constexpr double kWeakScore = 3;
constexpr std::size_t kMostRunnersUp = 4;

[[noreturn]] void refuseShape(const Context& context) {
  const Grid& grid = context.grid;
  const char* need = "the columns that the options name";
  switch (context.demands.shape) {
    case Shape::Matrix:
      context.report.refuse({"No column holds only 0 and 1, yes and no, or ticks. Name the sets with ",
                             optionName("setColumn"), ", or choose another ", optionName("shape"), "."});
    case Shape::Pairs:
      need = "two columns";
      break;
    case Shape::Cells:
      need = "a column of names and a column of lists";
      break;
    case Shape::Counts:
      need = "a column of regions, such as A&B, and a column of counts";
      break;
    default:
      context.report.misuse({"No reading of the table fits these options together. Leave one out."});
  }
  context.report.refuseAt(context.report.place(grid.table[grid.top].line),
                          {"This shape needs ", need, ". Choose another ", optionName("shape"), " or ",
                           optionName("delimiter"), "."});
}

/// The best first.
std::vector<Trial> rankedPlans(const Context& context) {
  const Grid& grid = context.grid;
  std::vector<Plan> plans = proposePlans(context);
  // A set on one line may be longer than a table may be wide, but such lines are not all of one length.
  if (grid.width > kMostColumns) {
    const bool even = grid.bodyRows() > 0 && grid.table[grid.top].written == grid.table[grid.body].written;
    std::erase_if(plans, [](const Plan& plan) { return !plan.runsOn(); });
    if (plans.empty() || (even && context.demands.shape == Shape::Auto)) refuseWidth(context.report);
  }
  if (plans.empty()) refuseShape(context);
  const double evidence = headerEvidence(context);
  std::vector<Trial> trials;
  for (const Plan& plan : plans) {
    try {
      const Trial trial = tryPlan(context, plan, evidence);
      const auto worse = std::find_if(trials.begin(), trials.end(),
                                      [&](const Trial& other) { return other.score < trial.score; });
      trials.insert(worse, trial);
    } catch (const Error&) {
      // Even the sample is past a limit under this plan.
      if (trials.empty() && &plan == &plans.back()) throw;
    }
  }
  return trials;
}

/// Adds one option after another, until the wanted plan is the best of those that they allow.
std::optional<Demands> demandsFor(const Trial& wanted, const std::vector<Trial>& ranked, Demands demands) {
  const Plan& plan = wanted.plan;
  const auto best = [&](const Demands& given) {
    return &*std::find_if(ranked.begin(), ranked.end(),
                          [&](const Trial& trial) { return given.allow(trial.plan); });
  };
  const bool byColumn = !plan.runsOn() && plan.sets != SetsFrom::Headings;
  const std::function<void(Demands&)> options[] = {
      [&](Demands& more) { more.weightColumn = plan.weightColumn; },
      [&](Demands& more) {
        const bool spaced = plan.setSeparator == " " || plan.elementSeparator == " ";
        if (spaced) more.listSeparator = " ";
      },
      [&](Demands& more) { more.shape = plan.shape; },
      [&](Demands& more) { more.header = plan.header ? Header::Yes : Header::No; },
      [&](Demands& more) {
        if (byColumn) more.setColumns = plan.setColumns;
      },
      [&](Demands& more) {
        if (byColumn) more.elementColumn = plan.elementColumn;
      }};
  for (const auto& add : options) {
    Demands more = demands;
    add(more);
    if (more.allow(plan) && best(more) != best(demands)) demands = more;
    if (best(demands)->outcome == wanted.outcome) return demands;
  }
  return {};
}

bool areSwapped(const Plan& one, const Plan& other) {
  return one.setColumn() == other.elementColumn && one.elementColumn == other.setColumn() &&
         one.shape == other.shape && (one.sets != other.sets) == one.runsOn() &&
         one.sets != SetsFrom::Headers && one.header == other.header &&
         one.setSeparator == other.elementSeparator && one.elementSeparator == other.setSeparator &&
         one.runColumn == other.runColumn && one.memberColumn == other.memberColumn;
}

}  // namespace

Choice choosePlan(const Context& context) {
  const std::vector<Trial> ranked = rankedPlans(context);
  const Trial& best = ranked[0];
  Choice choice{best.plan, best.score < kWeakScore && context.demands.shape == Shape::Auto &&
                               context.grid.used.size() > 1};
  if (context.options.shape == Shape::Auto) choice.plan.regionSign = best.regionSign;
  std::vector<std::uint32_t> outcomes{best.outcome};
  for (const Trial& trial : ranked) {
    if (best.score - trial.score > kWidestLead || choice.runnersUp.size() == kMostRunnersUp) break;
    if (std::find(outcomes.begin(), outcomes.end(), trial.outcome) != outcomes.end()) continue;
    const bool swapped = areSwapped(best.plan, trial.plan);
    const std::optional<Demands> demands =
        swapped ? context.demands : demandsFor(trial, ranked, context.demands);
    if (!demands) continue;
    outcomes.push_back(trial.outcome);
    choice.runnersUp.push_back({trial.plan, *demands, swapped, best.score - trial.score < kCloseLead});
  }
  return choice;
}

}  // namespace linsets::read
