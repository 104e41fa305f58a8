"""Times scipy's stretch or shapely's crossing count.

Usage: measure.py stretch|crossings RESULT.json. Prints the milliseconds and the value as JSON.
"""

import json
import sys
import time
from pathlib import Path

import numpy as np
import scipy
import shapely
from numpy.typing import NDArray
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from scipy.spatial.distance import cdist

Points = NDArray[np.float64]
Edges = NDArray[np.int64]

ROWS_AT_ONCE = 500


def stretch(points: Points, edges: Edges) -> float:
    """Runs Dijkstra from every point, a block of rows at a time."""
    count = len(points)
    lengths = np.linalg.norm(points[edges[:, 0]] - points[edges[:, 1]], axis=1)
    graph = csr_matrix((lengths, (edges[:, 0], edges[:, 1])), shape=(count, count))
    graph = graph + graph.T
    worst = 1.0
    for start in range(0, count, ROWS_AT_ONCE):
        rows = np.arange(start, min(count, start + ROWS_AT_ONCE))
        straight = cdist(points[rows], points)
        straight[rows - start, rows] = 1.0
        worst = max(worst, float((dijkstra(graph, indices=rows) / straight).max()))
    return worst


def crossings(points: Points, edges: Edges) -> float:
    """Asks an STRtree for all crossing pairs in one call."""
    lines = shapely.linestrings(points[edges])
    pairs = shapely.STRtree(lines).query(lines, predicate="crosses")
    return len(pairs[0]) / 2


def main() -> None:
    """Runs the job named on the command line."""
    job, library = {"stretch": (stretch, scipy), "crossings": (crossings, shapely)}[sys.argv[1]]
    result = json.loads(Path(sys.argv[2]).read_text(encoding="utf-8"))
    points, edges = np.array(result["points"]), np.array(result["edges"])
    start = time.perf_counter()
    value = job(points, edges)
    ms = (time.perf_counter() - start) * 1e3
    print(json.dumps({"ms": ms, "value": value, "version": library.__version__}))


if __name__ == "__main__":
    main()
