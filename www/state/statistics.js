// The statistics as the reader sees them.

import {
  formatBounds,
  formatCount,
  formatRatio,
  formatStretch,
  formatWanted,
} from '../common/format.js';

/** @import { Stats } from '../engine/index.js' */
/** @import { Fewest, Graph } from './graph.js' */
/**
 * @typedef {object} Statistic
 * @property {string} title
 * @property {string} short Follows the figure, under a picture.
 * @property {string} meaning
 * @property {string} [singular] The same after a figure of 1.
 * @property {{ short: string, singular?: string, format?: (value: number) => string }} [everyday] What stands in for those, in the words of towns and roads.
 * @property {(stats: Stats) => number | null | undefined} [value]
 * @property {(value: number) => string} [format]
 */

/** Whether a graph misses the wanted stretch. The margin is the accuracy of the measured one. @param {Stats} stats @param {number} eps */
export function exceedsStretch({ stretch }, eps) {
  return stretch === null || stretch > (1 + eps) * (1 + 1e-12);
}

/** The wanted stretch, if the one that `statisticText` shows is above it. @param {Graph} graph */
export function missedStretch({ result, late }) {
  if (late || !result?.stats || result.eps === null) return undefined;
  return exceedsStretch(result.stats, result.eps) ? formatWanted(result.eps) : undefined;
}

/** @satisfies {Record<string, Statistic>} */
export const STATISTICS = {
  crossings: {
    title: 'Crossings',
    short: 'crossings',
    singular: 'crossing',
    meaning: 'Pairs of edges that cross.',
    everyday: { short: 'bridges', singular: 'bridge' },
    value: (stats) => stats.crossings,
    format: formatCount,
  },
  fewest: {
    title: 'Fewest possible',
    short: 'fewest possible:',
    meaning: 'At the wanted stretch.',
  },
  'most-crossed': {
    title: 'Most on one edge',
    short: 'on one edge',
    meaning: 'Crossings on the worst edge.',
    everyday: { short: 'on one road' },
    value: (stats) => stats.maxCrossingsPerEdge,
    format: formatCount,
  },
  stretch: {
    title: 'Stretch',
    short: 'stretch',
    meaning: 'The worst detour: route length over straight distance.',
    everyday: {
      short: 'detour',
      format: (stretch) => `${(100 * (stretch - 1)).toFixed(1)}%`,
    },
    value: (stats) => stats.stretch,
    format: formatStretch,
  },
  edges: {
    title: 'Edges',
    short: 'edges',
    singular: 'edge',
    everyday: { short: 'roads', singular: 'road' },
    meaning: 'Straight links between points.',
    value: (stats) => stats.edges,
    format: formatCount,
  },
  ratio: {
    title: 'Length ratio',
    short: 'length ratio',
    meaning: 'Longer over shorter, for the most unequal edges that cross.',
    value: (stats) => stats.maxCrossingRatio,
    format: formatRatio,
  },
  degree: {
    title: 'Degree',
    short: 'degree',
    meaning: 'Edges at the busiest point.',
    value: (stats) => stats.maxDegree,
    format: formatCount,
  },
  lightness: {
    title: 'Lightness',
    short: 'lightness',
    meaning: 'Total length over that of the shortest tree on the points.',
    value: (stats) => stats.lightness,
    format: formatRatio,
  },
  floor: {
    title: 'Forced floor',
    short: 'unavoidable',
    meaning: 'Crossings of forced edges.',
    value: (stats) => stats.forcedCrossings,
    format: formatCount,
  },
};

/** @typedef {keyof typeof STATISTICS} StatisticName */

export const STATISTIC_NAMES = /** @type {StatisticName[]} */ (Object.keys(STATISTICS));

/** @param {Fewest} fewest @param {boolean} hasFailed */
function fewestText({ bounds, isSkipped, isStopped, message }, hasFailed) {
  if (bounds) return `${formatBounds(bounds)}${bounds.lower === bounds.upper ? ', proved' : ''}`;
  if (isSkipped || isStopped) return 'not sought';
  return message || hasFailed ? '–' : '…';
}

/**
 * A statistic as text. The figures of an older graph stay only for the instant that a quick
 * rebuild takes, marked stale; after that they give way to an ellipsis.
 * @param {Graph} graph
 * @param {StatisticName} name
 * @param {Fewest} [fewest]
 * @param {(value: number) => string} [format] In place of the statistic's own.
 */
export function statisticText(graph, name, fewest = {}, format) {
  const { status, result, late } = graph;
  // These bound only the graphs that reach the wanted stretch.
  if (['fewest', 'floor'].includes(name) && missedStretch(graph)) return 'n/a';
  if (name === 'fewest') return fewestText(fewest, status === 'failed');
  if (status === 'stopped' && result && name === 'edges')
    return formatCount(result.edges.length / 2);
  if (status === 'stopped' || status === 'failed') return '–';
  if (!result?.stats || late) return status === 'ready' ? '–' : '…';
  const value = STATISTICS[name].value(result.stats);
  if (name === 'stretch' && value === null) return '∞';
  return typeof value === 'number' ? (format ?? STATISTICS[name].format)(value) : 'none';
}
