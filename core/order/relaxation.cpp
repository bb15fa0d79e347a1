#include "order/relaxation.hpp"

#include <algorithm>
#include <utility>

namespace linsets::order {
namespace {

constexpr int kMostIdleSolves = 12;
constexpr int kProbePivots = 30;

/// Sorts the indices, and turns each run of equal ones into a term.
std::vector<lp::Term> tally(Indices indices) {
  std::sort(indices.begin(), indices.end());
  std::vector<lp::Term> terms;
  for (const int index : indices) {
    if (terms.empty() || terms.back().index != index) terms.push_back({index, 0});
    ++terms.back().factor;
  }
  return terms;
}

}  // namespace

Relaxation::Relaxation(const Graph& graph, const Indices& order, const std::vector<Edge>& edges)
    : graph_(graph), links_(graph.size()), partsOf_(graph.size()) {
  for (int node = 0; node < graph.size(); ++node) program_.addAtMost({}, 2);
  std::vector<Edge> path;
  for (int at = graph.circular() ? 0 : 1; at < graph.size(); ++at) {
    path.push_back({order[(at == 0 ? graph.size() : at) - 1], order[at]});
  }
  addEdges(path);
  for (int edge = 0; edge < countOf(edges_); ++edge) program_.startAtUpper(edge);
  addEdges(edges);
}

template <class Visit>
void Relaxation::forSharedParts(int a, int b, Visit visit) const {
  auto other = partsOf_[b].begin();
  for (const Part& part : partsOf_[a]) {
    while (other != partsOf_[b].end() && other->id < part.id) ++other;
    if (other == partsOf_[b].end()) return;
    if (other->id == part.id) visit(part.cut);
  }
}

void Relaxation::addEdges(const std::vector<Edge>& edges) {
  for (const Edge edge : edges) {
    const int weight = graph_.weight(edge.a, edge.b);
    const auto isSame = [&](const Link& link) { return link.node == edge.b; };
    if (weight == 0 || std::any_of(links_[edge.a].begin(), links_[edge.a].end(), isSame)) continue;
    Indices constraints = {edge.a, edge.b};
    forSharedParts(edge.a, edge.b, [&](int cut) { constraints.push_back(graph_.size() + cut); });
    const int variable = program_.addVariable(weight, tally(std::move(constraints)));
    edges_.push_back(edge);
    states_.push_back(State::Free);
    links_[edge.a].push_back({edge.b, variable});
    links_[edge.b].push_back({edge.a, variable});
    method_ = lp::Program::Method::Primal;
  }
}

void Relaxation::addCuts(std::vector<Cut> cuts) {
  dropIdleCuts();
  const int first = countOf(cuts_);
  std::vector<bool> inPart(graph_.size());
  for (Cut& cut : cuts) {
    Indices inside;
    for (const Indices& part : cut.parts) {
      for (const int node : part) {
        for (const Link& link : links_[node]) {
          if (inPart[link.node]) inside.push_back(link.edge);
        }
        inPart[node] = true;
      }
      for (const int node : part) inPart[node] = false;
    }
    program_.addAtMost(tally(std::move(inside)), cut.limit);
    cuts_.push_back(std::move(cut));
    idleSolves_.push_back(0);
  }
  indexParts(first);
  method_ = lp::Program::Method::Dual;
}

void Relaxation::indexParts(int firstCut) {
  for (int cut = firstCut; cut < countOf(cuts_); ++cut) {
    for (const Indices& part : cuts_[cut].parts) {
      for (const int node : part) partsOf_[node].push_back({nextPart_, cut});
      ++nextPart_;
    }
  }
}

void Relaxation::dropIdleCuts() {
  Indices idle;
  int kept = 0;
  for (int cut = 0; cut < countOf(cuts_); ++cut) {
    if (idleSolves_[cut] > kMostIdleSolves && program_.isSlack(graph_.size() + cut)) {
      idle.push_back(graph_.size() + cut);
    } else {
      std::swap(cuts_[kept], cuts_[cut]);
      idleSolves_[kept++] = idleSolves_[cut];
    }
  }
  if (idle.empty()) return;
  program_.removeConstraints(idle);
  cuts_.resize(kept);
  idleSolves_.resize(kept);
  for (auto& parts : partsOf_) parts.clear();
  nextPart_ = 0;
  indexParts(0);
}

lp::Status Relaxation::solve(const Deadline& deadline) {
  const lp::Status status = program_.solve(method_, deadline);
  if (status != lp::Status::Optimal) return status;
  values_.resize(edges_.size());
  for (int edge = 0; edge < countOf(edges_); ++edge) values_[edge] = program_.value(edge);
  duals_.resize(graph_.size() + cuts_.size());
  for (int row = 0; row < countOf(duals_); ++row) duals_[row] = std::max(0.0, program_.dual(row));
  for (int cut = 0; cut < countOf(cuts_); ++cut) {
    idleSolves_[cut] = program_.isSlack(graph_.size() + cut) ? idleSolves_[cut] + 1 : 0;
  }
  return status;
}

std::vector<Flow> Relaxation::support() const {
  std::vector<Flow> flows;
  for (int edge = 0; edge < countOf(values_); ++edge) {
    if (values_[edge] > kTolerance) flows.push_back({edges_[edge].a, edges_[edge].b, values_[edge]});
  }
  return flows;
}

std::vector<Indices> Relaxation::tightGroups() const {
  std::vector<double> inside(cuts_.size());
  for (const Flow& flow : support())
    forSharedParts(flow.a, flow.b, [&](int cut) { inside[cut] += flow.value; });
  std::vector<Indices> groups;
  for (int cut = 0; cut < countOf(cuts_); ++cut) {
    const Indices& nodes = cuts_[cut].parts.front();
    if (cuts_[cut].parts.size() == 1 && inside[cut] > countOf(nodes) - 1 - kTolerance)
      groups.push_back(nodes);
  }
  return groups;
}

template <class Number>
Number Relaxation::reducedWeight(int a, int b, Number weight, const std::vector<Number>& duals) const {
  Number reduced = weight - duals[a] - duals[b];
  forSharedParts(a, b, [&](int cut) { reduced -= duals[graph_.size() + cut]; });
  return reduced;
}

std::vector<double> Relaxation::reducedWeights() const {
  std::vector<double> reduced;
  reduced.reserve(edges_.size());
  for (const auto [a, b] : edges_)
    reduced.push_back(reducedWeight<double>(a, b, graph_.weight(a, b), duals_));
  return reduced;
}

template <class Number>
Number Relaxation::sumBound(const std::vector<Number>& duals, Number unit, std::vector<Edge>& wanted,
                            const Deadline& deadline) const {
  Number bound = 0;
  for (int cut = 0; cut < countOf(cuts_); ++cut) bound += cuts_[cut].limit * duals[graph_.size() + cut];
  for (int edge = 0; edge < countOf(edges_); ++edge) {
    const auto [a, b] = edges_[edge];
    const Number reduced = reducedWeight(a, b, unit * graph_.weight(a, b), duals);
    if (states_[edge] == State::In || (states_[edge] == State::Free && reduced > 0)) bound += reduced;
  }

  // An order uses two edges at a node at most, each counted at both its ends: so the edges that are not held
  // add no more than each node's best one.
  std::vector<Number> bestGain(graph_.size());
  Indices bestPartner(graph_.size(), -1);
  Indices heldAt(graph_.size(), -1);
  for (int a = 0; a < graph_.size(); ++a) {
    if (a % 64 == 63 && deadline.passed()) return unit * graph_.unbrokenWeight();
    for (const Link& link : links_[a]) heldAt[link.node] = a;
    for (const auto [b, weight] : graph_.neighbours(a, a + 1)) {
      if (heldAt[b] == a || unit * weight - duals[a] - duals[b] <= std::min(bestGain[a], bestGain[b]))
        continue;
      const Number gain = reducedWeight(a, b, unit * weight, duals);
      for (const auto& [node, partner] : {std::pair(a, b), std::pair(b, a)}) {
        if (gain <= bestGain[node]) continue;
        bestGain[node] = gain;
        bestPartner[node] = partner;
      }
    }
    bound += 2 * duals[a] + bestGain[a];
    if (static_cast<double>(bestGain[a]) > kTolerance) wanted.push_back({a, bestPartner[a]});
  }
  return bound;
}

Relaxation::Prices Relaxation::price(const Deadline& deadline) const {
  Prices prices{};
  prices.bound = sumBound(duals_, 1.0, prices.wanted, deadline);
  return prices;
}

Weight Relaxation::exactBound(const Deadline& deadline) const {
  // No partial sum exceeds the total of the terms' sizes, so the unit is as fine as that total allows.
  const Weight trivial = graph_.unbrokenWeight();
  double total = 1;
  for (int node = 0; node < graph_.size(); ++node)
    total += (countOf(links_[node]) + 2.0) * graph_.load(node) + 4 * duals_[node];
  for (int cut = 0; cut < countOf(cuts_); ++cut)
    total += 2.0 * cuts_[cut].limit * duals_[graph_.size() + cut];
  if (!(total < 0x1p60)) return trivial;
  const Weight unit = (Weight{1} << 61) / static_cast<Weight>(total + 1);
  std::vector<Weight> duals;
  duals.reserve(duals_.size());
  for (const double dual : duals_) duals.push_back(static_cast<Weight>(dual * static_cast<double>(unit)));
  std::vector<Edge> unused;
  return std::min(trivial, sumBound(duals, unit, unused, deadline) / unit);
}

bool Relaxation::isOverfull() const {
  Indices used(graph_.size() + cuts_.size());
  for (int edge = 0; edge < countOf(edges_); ++edge) {
    if (states_[edge] != State::In) continue;
    const auto [a, b] = edges_[edge];
    ++used[a];
    ++used[b];
    forSharedParts(a, b, [&](int cut) { ++used[graph_.size() + cut]; });
  }
  for (int row = 0; row < countOf(used); ++row) {
    if (used[row] > (row < graph_.size() ? 2 : cuts_[row - graph_.size()].limit)) return true;
  }
  return false;
}

void Relaxation::fix(int edge, State state) {
  states_[edge] = state;
  program_.setBounds(edge, state == State::In ? 1 : 0, state == State::Out ? 0 : 1);
  method_ = lp::Program::Method::Dual;
}

double Relaxation::probe(int edge, State state, const Deadline& deadline) {
  fix(edge, state);
  const bool feasible = program_.solve(method_, deadline, kProbePivots) != lp::Status::Infeasible;
  const double estimate = feasible ? program_.objective() : 0;
  fix(edge, State::Free);
  return estimate;
}

}  // namespace linsets::order
