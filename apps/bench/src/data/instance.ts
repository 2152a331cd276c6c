/** A stack to order, with what is known of it. */
export interface Instance {
  id: string;
  series: Float64Array[];
  /** The lowest weighted wiggle known. */
  best: number;
  /** The same for the problems of `variants.ts`, where they are kept. */
  normalize?: number;
  stream?: number;
  groups?: number;
  chains?: number;
  /** Cost and CPU time of the authors' Python UpwardsOpt, where they were measured. */
  published?: number;
  publishedSeconds?: number;
}

/** Whole data sets, and samples of their series. */
export interface Corpus {
  /** Tells its figures from those of other corpora in the docs. */
  name: 'paper' | 'fresh' | 'vega';
  whole: Instance[];
  samples: Instance[];
}
