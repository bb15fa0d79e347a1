"""The paper's heuristic column order, from NetworkX: Christofides, then simulated annealing.

Reads one JSON list of columns (each a list of set numbers) per line, and answers each with a line
{"ms", "blocks"}. The time includes the distance graph, since our own times include their weights.
"""

import json
import sys
import time

import networkx as nx
from networkx.algorithms.approximation import christofides, simulated_annealing_tsp


def order(columns: list[list[int]]) -> dict[str, float]:
    start = time.perf_counter()
    nodes = [frozenset(sets) for sets in columns if sets] + [frozenset()]
    graph = nx.Graph()
    graph.add_weighted_edges_from((i, j, len(a ^ nodes[j])) for i, a in enumerate(nodes) for j in range(i))
    tour = christofides(graph)
    if len(nodes) > 3:
        tour = simulated_annealing_tsp(graph, tour, seed=1)
    ms = 1000 * (time.perf_counter() - start)
    return {
        "ms": ms,
        "blocks": sum(len(nodes[a] ^ nodes[b]) for a, b in zip(tour, tour[1:], strict=False)) // 2,
    }


for line in sys.stdin:
    print(json.dumps(order(json.loads(line))), flush=True)
