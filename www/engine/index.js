// The JavaScript API. Every function is asynchronous and needs no set-up.

export { defineAlgorithm } from './algorithm.js';
export { SpannerError } from './errors.js';
export { distortion, formats, preview, project, read, unproject, write } from './files.js';
export { build, generate, guarantee, measure, presets, promise } from './graphs.js';
export {
  crossers,
  crossingPoints,
  forcedEdges,
  route,
  separator,
  spanningTree,
} from './inspect.js';
export { emptyRegion } from './region.js';
export {
  arcsOfEdge,
  proofRoute,
  traceArc,
  traceArcs,
  traceCrossers,
  traceFan,
  traceGroup,
  traceRun,
} from './trace.js';
export { worstCase } from './worst-case/index.js';
export * from './types.js';
export * from './trace-types.js';
export * from './file-types.js';
export * from './worst-case/types.js';
