// The types of `few-crossings/element`.

import type { defineAlgorithm, Edges, Points, Spanner } from '../engine/index.js';

export interface GeoSpannerAttributes {
  // The build lists them here, from state/attributes.js.
}

/** All bubble, and leave shadow roots. */
export interface GeoSpannerEventMap {
  /** The first pane's graph is finished. The figure still uses its arrays. */
  'spanner-result': CustomEvent<Spanner>;
  /** The reader changed something. `live` is true while a point or a slider is held. */
  'spanner-change': CustomEvent<{ live: boolean }>;
  /** A pane's work started, advanced, ended or failed. */
  'spanner-status': CustomEvent<null>;
  /** Which of a puzzle's two goals are reached. */
  'spanner-puzzle': CustomEvent<{ valid: boolean; solved: boolean }>;
  /** The player of a puzzle took a hint. Hints that say the same have the same `id`. */
  'spanner-hint': CustomEvent<{ id: string }>;
}

/** The options of `toBlob`. See docs/exporting.md. */
export interface SaveOptions {
  format?: 'png' | 'svg' | 'pdf' | 'tikz' | 'ipe' | 'gif' | 'video' | 'html';
  pane?: number | 'all';
  /** By default, the colours on show. */
  theme?: 'light' | 'dark';
  /** Whether to write the sentences about the picture. Only slides and films do so by default. */
  caption?: boolean;
  /** The same for the statistics. */
  figures?: boolean;
  /** A PNG's pixels for each CSS pixel. */
  scale?: number;
  /** A film's width in pixels. */
  width?: number;
  /** The greatest length of a film. */
  seconds?: number;
  /** With `false`, `pdf` and `ipe` hold only the animation's present step. */
  slides?: boolean;
  /** The attribute that changes from one slide or frame to the next, between `from` and `to`. */
  sweep?: 'eps' | 'n';
  from?: number;
  to?: number;
  signal?: AbortSignal;
  onProgress?: (progress: { fraction: number }) => void;
  /** Told what the file leaves out. */
  onWarning?: (text: string) => void;
}

export interface GeoSpannerElement extends HTMLElement {
  /** The flat coordinates on show, which must not be written to. */
  get points(): Float64Array;
  set points(points: Points | string | null);
  /** Shows these points in place of those of the attributes; `null` goes back to those. */
  setPoints(points: Points | null, names?: string[], edges?: Edges): void;
  /** Gives the keyboard to the first picture. */
  focus(options?: FocusOptions): void;
  /** Enters or leaves full screen. Call it from a click or a key. */
  present(): void;
  /** Starts the figure wherever it is, and resolves once it has caught up. */
  settled(): Promise<void>;
  /** The figure as a picture, slides or a film. By default it is a PNG of the first pane. */
  toBlob(options?: SaveOptions): Promise<Blob>;
}

/** The class, which `customElements.get('geo-spanner')` gives. */
export interface GeoSpannerClass {
  new (): GeoSpannerElement;
  defineAlgorithm: typeof defineAlgorithm;
}

/** What the tag takes in JSX, besides what any element does. */
export type GeoSpannerProps = Omit<GeoSpannerAttributes, 'points'> & {
  points?: Points | string;
  ref?: { current: GeoSpannerElement | null } | ((element: GeoSpannerElement | null) => void);
} & {
  [Type in keyof GeoSpannerEventMap as `on${Type}`]?: (event: GeoSpannerEventMap[Type]) => void;
};

type CommonProps<Tags> = Tags extends { div: infer Props } ? Omit<Props, 'ref'> : unknown;

declare global {
  interface HTMLElementTagNameMap {
    'geo-spanner': GeoSpannerElement;
  }
  interface GlobalEventHandlersEventMap extends GeoSpannerEventMap {}
}

// This has no effect where React's types are not installed.
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'geo-spanner': CommonProps<IntrinsicElements> & GeoSpannerProps;
    }
  }
}
