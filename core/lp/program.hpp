#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "lp/environment.hpp"
#include "model/deadline.hpp"

struct glp_prob;

namespace linsets::lp {

/// A coefficient of a variable in a constraint, seen from either of the two.
struct Term {
  int index;
  double factor;
};

enum class Status { Optimal, Infeasible, Stopped };

/// A maximisation on GLPK over variables between 0 and 1, counted from 0. An error inside GLPK is thrown as
/// std::bad_alloc, or as an Error of kind Solver, after which the program can only be destroyed. Programs
/// share nothing, so any number may exist, on any threads.
class Program {
 public:
  Program();
  ~Program();
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;

  int addVariable(double objective, std::span<const Term> constraints = {});
  int addAtMost(std::span<const Term> variables, double limit);
  int addExactly(std::span<const Term> variables, double value);
  /// The constraints must be slack. Those after them move up.
  void removeConstraints(std::span<const int> constraints);
  void setBounds(int variable, double least, double most);
  /// Puts a variable that is not in the basis at its upper bound, as the simplex method's start.
  void startAtUpper(int variable);

  enum class Method { Primal, Dual };
  /// Solves the relaxation from the last basis.
  Status solve(Method method, const Deadline& deadline, int mostPivots = 1 << 30);
  double objective() const;
  double value(int variable) const;
  double dual(int constraint) const;
  bool isSlack(int constraint) const;
  /// Over all solves: their pivots, and a few for setting each up, times the constraints.
  std::int64_t work() const { return work_; }

  struct IntegerResult {
    Status status;
    std::vector<bool> best;  ///< Empty if no solution was found.
    double bound;            ///< No solution has a higher objective.
  };
  /// GLPK's branch and bound, with every variable binary.
  IntegerResult solveInteger(const Deadline& deadline, int mostPivots);

 private:
  int addConstraint(std::span<const Term> variables, int type, double value);
  /// Copies the terms into the arrays that GLPK reads, which count from 1.
  void loadTerms(std::span<const Term> terms);

  Environment environment_;  ///< Owns the problem.
  glp_prob* problem_ = nullptr;
  std::vector<int> indices_;
  std::vector<double> factors_;
  std::int64_t work_ = 0;
};

}  // namespace linsets::lp
