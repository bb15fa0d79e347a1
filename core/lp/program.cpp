#include "lp/program.hpp"

#include <glpk.h>

#include <algorithm>
#include <limits>
#include <new>

#include "model/error.hpp"

// GLPK counts pivots, but declares the count only in a private header.
extern "C" int glp_get_it_cnt(glp_prob* problem);

namespace linsets::lp {
namespace {

constexpr double kUnbounded = std::numeric_limits<double>::infinity();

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
  if (glp_init_env() > 1) throw std::bad_alloc();
  glp_term_hook(
      [](void* self, const char* text) {
        static_cast<Program*>(self)->output_ += text;
        return 1;
      },
      this);
  glp_term_out(GLP_OFF);
  glp_error_hook(
      [](void* self) {
        Program& program = *static_cast<Program*>(self);
        program.failed_ = true;
        const std::string cause = program.output_.substr(0, program.output_.find('\n'));
        if (program.problem_ == nullptr) glp_free_env();
        if (cause.find("no memory available") != std::string::npos) throw std::bad_alloc();
        throw Error(ErrorKind::Solver, "GLPK stopped: " + cause + ". The heuristic solver does without it.");
      },
      this);
  problem_ = glp_create_prob();
  glp_set_obj_dir(problem_, GLP_MAX);
}

Program::~Program() {
  if (!failed_) glp_delete_prob(problem_);
  glp_free_env();
}

void Program::stage(std::span<const Term> terms) {
  indices_.resize(1);
  factors_.resize(1);
  for (const Term& term : terms) {
    indices_.push_back(term.index + 1);
    factors_.push_back(term.factor);
  }
}

int Program::addVariable(double objective, std::span<const Term> constraints) {
  const int column = glp_add_cols(problem_, 1);
  glp_set_col_bnds(problem_, column, GLP_DB, 0, 1);
  glp_set_obj_coef(problem_, column, objective);
  stage(constraints);
  glp_set_mat_col(problem_, column, static_cast<int>(constraints.size()), indices_.data(), factors_.data());
  return column - 1;
}

int Program::addConstraint(std::span<const Term> variables, int type, double value) {
  const int row = glp_add_rows(problem_, 1);
  glp_set_row_bnds(problem_, row, type, value, value);
  stage(variables);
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
  if (constraints.empty()) return;
  indices_.resize(1);
  for (const int constraint : constraints) indices_.push_back(constraint + 1);
  glp_del_rows(problem_, static_cast<int>(constraints.size()), indices_.data());
}

void Program::setBounds(int variable, double least, double most) {
  glp_set_col_bnds(problem_, variable + 1, least == most ? GLP_FX : GLP_DB, least, most);
}

void Program::startAtUpper(int variable) { glp_set_col_stat(problem_, variable + 1, GLP_NU); }

Status Program::solve(Method method, const Deadline& deadline, int mostPivots) {
  if (deadline.passed()) return Status::Stopped;
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  settings.meth = method == Method::Primal ? GLP_PRIMAL : GLP_DUALP;
  settings.r_test = method == Method::Primal ? GLP_RT_HAR : GLP_RT_FLIP;
  settings.it_lim = mostPivots;
  settings.tm_lim = millisecondsLeft(deadline);
  const int pivotsBefore = glp_get_it_cnt(problem_);
  int outcome = glp_simplex(problem_, &settings);
  if (outcome != 0 && outcome != GLP_ETMLIM && outcome != GLP_EITLIM) {
    // The basis went bad numerically; the slack basis never is.
    glp_std_basis(problem_);
    settings.tm_lim = millisecondsLeft(deadline);
    outcome = glp_simplex(problem_, &settings);
  }
  work_ += std::int64_t{glp_get_it_cnt(problem_) - pivotsBefore + 20} * glp_get_num_rows(problem_);
  if (outcome == GLP_ETMLIM) deadline.noteCut();
  if (outcome != 0) return Status::Stopped;
  const int status = glp_get_status(problem_);
  return status == GLP_OPT ? Status::Optimal : status == GLP_NOFEAS ? Status::Infeasible : Status::Stopped;
}

double Program::objective() const { return glp_get_obj_val(problem_); }
double Program::value(int variable) const { return glp_get_col_prim(problem_, variable + 1); }
double Program::dual(int constraint) const { return glp_get_row_dual(problem_, constraint + 1); }
bool Program::isSlack(int constraint) const { return glp_get_row_stat(problem_, constraint + 1) == GLP_BS; }

Program::IntegerResult Program::solveInteger(const Deadline& deadline, int mostPivots) {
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
