#include "lp/program.hpp"

#include <glpk.h>

#include <algorithm>
#include <limits>
#include <utility>

// GLPK counts pivots, but declares the count only in a private header.
extern "C" int glp_get_it_cnt(glp_prob* problem);

namespace linsets::lp {
namespace {

constexpr double kUnbounded = std::numeric_limits<double>::infinity();

/// A slice of the simplex method takes about this many pivots times constraints: a few tenths of a second.
constexpr int kWorkInSlice = 5'000'000;
constexpr int kLeastPivotsInSlice = 300;

int millisecondsLeft(const Deadline& deadline) {
  return static_cast<int>(std::min(1000 * deadline.secondsLeft(), 2e9));
}

struct Watch {
  const Deadline& deadline;
  int mostPivots;
  double bound;
};

void watchSearch(glp_tree* tree, void* info) {
  Watch& watch = *static_cast<Watch*>(info);
  if (glp_ios_reason(tree) != GLP_ISELECT) return;
  watch.bound = std::min(watch.bound, glp_ios_node_bound(tree, glp_ios_best_node(tree)));
  if (glp_get_it_cnt(glp_ios_get_prob(tree)) > watch.mostPivots || watch.deadline.passed()) {
    glp_ios_terminate(tree);
  }
}

}  // namespace

Program::Program() {
  const Environment::Scope scope(environment_);
  problem_ = glp_create_prob();
  glp_set_obj_dir(problem_, GLP_MAX);
}

Program::~Program() {
  if (!environment_.isPrivate()) glp_delete_prob(problem_);
}

void Program::loadTerms(std::span<const Term> terms) {
  indices_.resize(1);
  factors_.resize(1);
  for (const Term& term : terms) {
    indices_.push_back(term.index + 1);
    factors_.push_back(term.factor);
  }
}

int Program::addVariable(double objective, std::span<const Term> constraints) {
  const Environment::Scope scope(environment_);
  const int column = glp_add_cols(problem_, 1);
  glp_set_col_bnds(problem_, column, GLP_DB, 0, 1);
  glp_set_obj_coef(problem_, column, objective);
  loadTerms(constraints);
  glp_set_mat_col(problem_, column, static_cast<int>(constraints.size()), indices_.data(), factors_.data());
  return column - 1;
}

int Program::addConstraint(std::span<const Term> variables, int type, double value) {
  const Environment::Scope scope(environment_);
  const int row = glp_add_rows(problem_, 1);
  glp_set_row_bnds(problem_, row, type, value, value);
  loadTerms(variables);
  glp_set_mat_row(problem_, row, static_cast<int>(variables.size()), indices_.data(), factors_.data());
  return row - 1;
}

int Program::addAtMost(std::span<const Term> variables, double limit) {
  return addConstraint(variables, GLP_UP, limit);
}

int Program::addExactly(std::span<const Term> variables, double value) {
  return addConstraint(variables, GLP_FX, value);
}

void Program::removeConstraints(std::span<const int> constraints) {
  const Environment::Scope scope(environment_);
  if (constraints.empty()) return;
  indices_.resize(1);
  for (const int constraint : constraints) indices_.push_back(constraint + 1);
  glp_del_rows(problem_, static_cast<int>(constraints.size()), indices_.data());
}

void Program::setBounds(int variable, double least, double most) {
  const Environment::Scope scope(environment_);
  glp_set_col_bnds(problem_, variable + 1, least == most ? GLP_FX : GLP_DB, least, most);
}

void Program::startAtUpper(int variable) {
  const Environment::Scope scope(environment_);
  glp_set_col_stat(problem_, variable + 1, GLP_NU);
}

Status Program::solve(Method method, const Deadline& deadline, int mostPivots) {
  const Environment::Scope scope(environment_);
  if (deadline.passed()) return Status::Stopped;
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.meth = method == Method::Primal ? GLP_PRIMAL : GLP_DUALP;
  settings.r_test = method == Method::Primal ? GLP_RT_HAR : GLP_RT_FLIP;
  // GLPK has no callback in the simplex method, so a long solve goes in slices, with a look at the deadline
  // between them.
  const int rows = glp_get_num_rows(problem_);
  const int slice = std::max(kLeastPivotsInSlice, kWorkInSlice / std::max(1, rows));
  const int pivotsBefore = glp_get_it_cnt(problem_);
  const auto pivots = [&] { return glp_get_it_cnt(problem_) - pivotsBefore; };
  int outcome = GLP_EITLIM;
  for (bool hasRestarted = false; outcome == GLP_EITLIM && pivots() < mostPivots;) {
    settings.it_lim = std::min(slice, mostPivots - pivots());
    settings.tm_lim = millisecondsLeft(deadline);
    outcome = settings.tm_lim > 0 ? glp_simplex(problem_, &settings) : GLP_ETMLIM;
    if (outcome == 0 || outcome == GLP_ETMLIM || outcome == GLP_EITLIM || std::exchange(hasRestarted, true))
      continue;
    // The basis went bad numerically; the slack basis never is.
    glp_std_basis(problem_);
    outcome = GLP_EITLIM;
  }
  work_ += std::int64_t{pivots() + 20} * rows;
  if (outcome == GLP_ETMLIM) deadline.noteCut();
  if (outcome != 0) return Status::Stopped;
  const int status = glp_get_status(problem_);
  return status == GLP_OPT ? Status::Optimal : status == GLP_NOFEAS ? Status::Infeasible : Status::Stopped;
}

double Program::objective() const { return glp_get_obj_val(problem_); }
double Program::value(int variable) const {
  const Environment::Scope scope(environment_);
  return glp_get_col_prim(problem_, variable + 1);
}
double Program::dual(int constraint) const {
  const Environment::Scope scope(environment_);
  return glp_get_row_dual(problem_, constraint + 1);
}
bool Program::isSlack(int constraint) const {
  const Environment::Scope scope(environment_);
  return glp_get_row_stat(problem_, constraint + 1) == GLP_BS;
}

Program::IntegerResult Program::solveInteger(const Deadline& deadline, int mostPivots) {
  const Environment::Scope scope(environment_);
  const int columns = glp_get_num_cols(problem_);
  for (int column = 1; column <= columns; ++column) glp_set_col_kind(problem_, column, GLP_IV);
  const Status root = solve(Method::Dual, deadline, mostPivots);
  if (root != Status::Optimal) return {root, {}, root == Status::Infeasible ? -kUnbounded : kUnbounded};

  Watch watch{deadline, mostPivots, objective()};
  glp_iocp settings;
  glp_init_iocp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  // The default rule computes a tableau row per fractional variable, without a look at the clock.
  settings.br_tech = GLP_BR_FFV;
  settings.bt_tech = GLP_BT_DFS;
  settings.tm_lim = millisecondsLeft(deadline);
  settings.cb_func = watchSearch;
  settings.cb_info = &watch;
  const int outcome = glp_intopt(problem_, &settings);
  if (outcome != 0 && deadline.secondsLeft() < 0.01) deadline.noteCut();

  const int status = glp_mip_status(problem_);
  if (outcome == 0 && status == GLP_NOFEAS) return {Status::Infeasible, {}, -kUnbounded};
  IntegerResult result{
      outcome == 0 && status == GLP_OPT ? Status::Optimal : Status::Stopped, {}, watch.bound};
  if (status == GLP_OPT || status == GLP_FEAS) {
    for (int column = 1; column <= columns; ++column) {
      result.best.push_back(glp_mip_col_val(problem_, column) > 0.5);
    }
    const double found = glp_mip_obj_val(problem_);
    result.bound = result.status == Status::Optimal ? found : std::max(found, watch.bound);
  }
  return result;
}

}  // namespace linsets::lp
