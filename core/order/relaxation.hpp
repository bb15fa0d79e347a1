#pragma once

#include <vector>

#include "lp/program.hpp"
#include "order/cuts.hpp"

namespace linsets::order {

/// The linear relaxation of the heaviest cover by paths: a variable per edge, degrees of at most 2, and
/// cuts. It holds few of the graph's edges, and pricing finds the others that it needs.
class Relaxation {
 public:
  /// Starts from an order's edges and some more.
  Relaxation(const Graph& graph, const Indices& order, const std::vector<Edge>& edges);

  lp::Status solve(const Deadline& deadline);
  /// Over the edges held, so no bound by itself.
  double objective() const { return program_.objective(); }
  const std::vector<Edge>& edges() const { return edges_; }
  /// These two describe the last optimal solution, edge by edge.
  const std::vector<double>& values() const { return values_; }
  std::vector<double> reducedWeights() const;
  std::vector<Flow> support() const;
  /// The groups of nodes whose cut against a cycle holds with equality.
  std::vector<Indices> tightGroups() const;

  /// Pivots so far, and a few for setting up each solve, times the constraints.
  std::int64_t work() const { return program_.work(); }

  void addCuts(std::vector<Cut> cuts);

  struct Prices {
    double bound;              ///< What exactBound() would give, but for rounding.
    std::vector<Edge> wanted;  ///< Edges that could raise the objective.
  };
  /// Both visit all the graph's edges. If the deadline passes first, they give a bound that says nothing.
  Prices price(const Deadline& deadline) const;
  /// A bound on the weight of every order that respects the fixed edges. Any duals of at least 0 give one,
  /// and this sum over all the graph's edges is in integers. So it holds however inexact GLPK's arithmetic
  /// was.
  Weight exactBound(const Deadline& deadline) const;
  /// Whether the edges that are fixed in break a constraint by themselves. All constraints are upper limits,
  /// so that is the only way for the relaxation to be infeasible.
  bool isOverfull() const;
  void addEdges(const std::vector<Edge>& edges);

  enum class State : char { Free, Out, In };
  void fix(int edge, State state);
  /// The objective after a few pivots with the edge fixed: an estimate, for choosing a branch.
  double probe(int edge, State state, const Deadline& deadline);

 private:
  struct Part {
    int id;  ///< Ascending in each node's list.
    int cut;
  };
  struct Link {
    int node;
    int edge;
  };

  /// Calls `visit(cut)` for each part that holds both nodes.
  template <class Visit>
  void forSharedParts(int a, int b, Visit visit) const;
  /// The edge's weight, in the units of the duals, less the duals of its constraints.
  template <class Number>
  Number reducedWeight(int a, int b, Number weight, const std::vector<Number>& duals) const;
  /// The bound that the duals give, where a weight of 1 is `unit`. `wanted` gets the edges that would raise
  /// it.
  template <class Number>
  Number sumBound(const std::vector<Number>& duals, Number unit, std::vector<Edge>& wanted,
                  const Deadline& deadline) const;
  void dropIdleCuts();
  void indexParts(int firstCut);

  const Graph& graph_;
  lp::Program program_;
  lp::Program::Method method_ = lp::Program::Method::Primal;
  std::vector<Edge> edges_;
  std::vector<State> states_;
  std::vector<std::vector<Link>> links_;
  std::vector<Cut> cuts_;
  Indices idleSolves_;
  std::vector<std::vector<Part>> partsOf_;
  int nextPart_ = 0;
  std::vector<double> values_;
  std::vector<double> duals_;  ///< Of the nodes, then of the cuts. None is negative.
};

}  // namespace linsets::order
