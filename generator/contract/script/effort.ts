/** How much of the suite to run. Short of `full`, the seed picks the part. */
export type Effort = "quick" | "normal" | "full";

export interface Budget {
  /** The most scripts of one case, and the most calls that read in one script. */
  readonly scripts: number;
  readonly calls: number;
  /** The most keys or values. 1,300 are more than a tree of 32-item nodes holds in two levels. */
  readonly samples: number;
  /** How many random sequences of each profile, and the length of one. */
  readonly sequences: number;
  readonly steps: number;
}

export const BUDGETS: Readonly<Record<Effort, Budget>> = {
  quick: { scripts: 1, calls: 12, samples: 200, sequences: 1, steps: 60 },
  normal: { scripts: 5, calls: 40, samples: 1300, sequences: 1, steps: 200 },
  full: { scripts: Infinity, calls: Infinity, samples: 1300, sequences: 3, steps: 200 },
};
