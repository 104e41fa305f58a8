// The shapes that the engine takes and gives. Every index is a position in the caller's input.

/** @typedef {[number, number]} Pair */
/** @typedef {ArrayLike<number> | ReadonlyArray<ArrayLike<number>>} Points `[x, y]` pairs, or flat x0, y0, x1, … */
/** @typedef {ArrayLike<number> | ReadonlyArray<ArrayLike<number>>} Edges `[i, j]` pairs, or flat i0, j0, i1, … */

/** @typedef {string & { readonly isDefined: true }} DefinedName A name, as `defineAlgorithm` returns it. */
/** @typedef {import('./catalogue.js').Algorithm | DefinedName} Algorithm */
/** @typedef {import('./catalogue.js').Preset} Preset */
/** @typedef {import('./catalogue.js').Stage} Stage */
/** @typedef {import('./catalogue.js').Objective} Objective */
/** @typedef {import('./catalogue.js').Shape} Shape */

/** @typedef {Iterable<readonly number[]> | AsyncIterable<readonly number[]> | Uint32Array} BuiltEdges `[i, j]` pairs, or the flat `edges` of a result. */

/**
 * A defined algorithm's function.
 * @callback Builder
 * @param {Pair[]} points Distinct, in the order of the input.
 * @param {{ eps: number, signal: AbortSignal }} options The signal fires when the graph is no longer wanted.
 * @returns {BuiltEdges | Promise<BuiltEdges>}
 */

/**
 * @typedef {object} Progress
 * @property {Stage} stage What the job is doing.
 * @property {number} fraction Roughly how much of this stage is done, from 0 to 1.
 * @property {number} [lower] In the stage `search`, the present bounds on the optimum.
 * @property {number} [upper]
 */

/**
 * @typedef {object} Control What every call accepts among its options.
 * @property {AbortSignal} [signal] Rejects the call at once with the code `cancelled`.
 * @property {(progress: Progress) => void} [onProgress] Called a few times a second by long jobs.
 */

/**
 * @typedef {object} GraphOptions
 * @property {Algorithm} [algorithm] Default: `lean`.
 * @property {number} [eps] The wanted stretch is 1 + eps. Default: 0.25.
 * @property {number | null} [cones] The cone count k, in place of the one that eps implies.
 * @property {boolean} [fit] For a cone graph: use the least k that reaches stretch 1 + eps on these points. Refused with `cones`.
 * @property {'all' | 'none'} [stats] Default: `all`.
 * @property {number} [effort] How hard `lean` and `optimal` search; 0 is the quickest. Default: 1.
 * @property {Objective} [objective] What `optimal` makes least. Default: `total`.
 * @property {number | null} [order] The points that a region of `delaunay`, `gabriel` or `rng` may hold, 0 by default; the neighbours of `knn`, 1 by default.
 * @property {number} [beta] How fat the region of `beta-skeleton` is. Default: 1.
 * @property {number | null} [separation] For `wspd`, `sspd` and `lso`, in place of the one that eps implies.
 */

/**
 * @typedef {object} Scheduling
 * @property {number} [workers] The most workers to split a big job over: by default one for each core, up to 8. It never changes the result.
 * @property {AbortSignal} [finish] Makes `lean` or `optimal` stop searching and give the best graph so far.
 * @property {number} [timeLimit] Does the same as `finish` after this many milliseconds of work.
 */

/** @typedef {GraphOptions & Scheduling & Control} BuildOptions */
/** @typedef {{ eps?: number | null, stats?: 'all' | 'none' } & Control} MeasureOptions */
/** @typedef {{ n?: number | null, seed?: number | null, eps?: number | null, cones?: number | null } & Control} PresetOptions */

/**
 * @typedef {object} Stats Exact figures about a graph.
 * @property {number} edges
 * @property {number | null} stretch Null for a disconnected graph.
 * @property {Pair | null} stretchPair A pair with that stretch, or one that is not connected.
 * @property {number} crossings
 * @property {number} maxCrossingsPerEdge
 * @property {number | null} maxCrossingRatio
 * @property {number} maxDegree
 * @property {number} lightness
 * @property {number} [forcedCrossings] A floor for every (1+eps)-spanner. Absent without an eps.
 */

/**
 * @typedef {object} Witnesses Where the statistics come from. An edge is named by its position.
 * @property {Uint32Array} edgeCrossings The crossings on each edge.
 * @property {number | null} mostCrossedEdge
 * @property {Pair | null} ratioEdges The longer and the shorter edge behind `maxCrossingRatio`.
 * @property {number | null} maxDegreePoint
 */

/**
 * @typedef {object} Optimum Bounds on the least value of an objective, over all graphs on the points.
 * @property {Objective} objective
 * @property {number} lower No graph goes under it.
 * @property {number} upper The returned graph's own figure.
 * @property {boolean} proved Whether the two meet.
 */

/**
 * @typedef {object} Spanner A graph on the input points. The caller owns its arrays.
 * @property {number} version
 * @property {Algorithm | null} algorithm Null for a graph that was only measured.
 * @property {number | null} eps
 * @property {number | null} cones The k that was used.
 * @property {boolean} [fit] Present and true if that k was fitted to the points.
 * @property {number} [effort] Present if the algorithm takes this option, as are those below.
 * @property {Objective} [objective]
 * @property {number} [order]
 * @property {number} [beta]
 * @property {number} [separation] The one that was used.
 * @property {Optimum} [optimum] What `optimal` proved.
 * @property {number} [fingerprint] A checksum that ties `optimum` to eps and the points in a saved file.
 * @property {boolean} [lowerFromFile] Whether the lower bound of `optimum` rests only on a file's word.
 * @property {Float64Array} points The input, flat.
 * @property {Pair[]} duplicates `[repeat, first]` for each repeated location.
 * @property {Uint32Array} edges Sorted and flat, the lesser index of each edge first.
 * @property {Stats} [stats] Absent with `stats: 'none'`.
 * @property {Witnesses} [witnesses] Present with `stats`.
 * @property {true} [finishedEarly] Present when `finish` or `timeLimit` cut a search short.
 */

/**
 * @typedef {object} Guarantee What is proved for some options, before any point is seen.
 * @property {number | null} stretch The stretch proved for these options; with `fit`, the one that will be checked.
 * @property {number | null} cones The k that will be used; null for `lean`, and with `fit`.
 * @property {number | null} proofCones The k that eps implies.
 * @property {number | null} stretchAtCones What the proof gives at the k used.
 * @property {number} [separation] The one that will be used, if the algorithm takes one.
 * @property {number} [proofSeparation] The one that eps implies.
 * @property {number} [stretchAtSeparation] What the proof gives at the one used, if anything.
 */

/**
 * @typedef {object} PresetInfo A preset's defaults, and the range in which it shows its point.
 * @property {number} n
 * @property {number} minN
 * @property {number} maxN
 * @property {number | null} eps Null if the points do not depend on eps.
 * @property {number} minEps
 * @property {number} maxEps
 * @property {number | null} cones Null if the points do not depend on k.
 * @property {boolean} seeded
 */

/**
 * @typedef {object} Route
 * @property {number[]} path Empty if the two points are not connected.
 * @property {number | null} length
 * @property {number} straight
 * @property {number | null} stretch
 * @property {Pair[]} ellipse The outline that holds every path of stretch at most 1 + eps.
 */

/**
 * @typedef {object} Region The region that gave a graph one of its edges.
 * @property {Shape} shape
 * @property {Pair[]} outline A convex polygon, counterclockwise, with its corners on the boundary.
 * @property {number[]} holds The points inside, other than the edge's ends.
 */

/**
 * @typedef {object} Separator
 * @property {Uint32Array} removed
 * @property {Uint8Array} sides For each point: 0, 1, or 2 if it is removed.
 * @property {number} largestPart
 */

export {};
