export const MAX_WEIGHT = 1_000_000;
export const LONGEST_LISTED_WORD = 15;
export const LARGEST_LISTED_CLUSTER = 7;

/** Every number of the penalty function. docs/scoring.md says what each is charged for. */
export interface Weights {
  readonly uncovered: number;
  readonly overlap: number;
  readonly crossed: number;
  readonly onceEnclosed: number;
  readonly onceOpen: number;
  /** By length, 0 to 15. */
  readonly wordLength: readonly number[];
  readonly wordLengthStep: number;
  /** Multiplies the product of the two lengths. */
  readonly longCrossing: number;
  /** A crossing is long where both words are longer than this. */
  readonly longCrossingAbove: number;
  /** The chain penalty by size, 0 to 7. */
  readonly cluster: readonly number[];
  readonly clusterStep: number;
  /** Percent of the chain penalty, by how far the extent falls short of the size: 0, 1, 2 or more. */
  readonly clusterPercent: readonly number[];
  /** Taken off a cluster of size 4 and extent 2. */
  readonly squareClusterDiscount: number;
  readonly unenclosed: number;
  readonly deadEnd: number;
  readonly bentArrow: number;
  readonly doubleCell: number;
  readonly clueCell: number;
}

/** The weights that differ. A table is given from its start as an array, or by index: `{ 2: 100 }`. */
export type WeightsInput = {
  readonly [Key in keyof Weights]?: Weights[Key] extends number
    ? number
    : readonly number[] | Readonly<Record<number, number>>;
};

export const THESIS_WEIGHTS: Weights = {
  uncovered: 1500,
  overlap: 600,
  crossed: 0,
  onceEnclosed: 75,
  onceOpen: 200,
  wordLength: [1800, 1500, 650, 100, 10, 0, 0, 30, 50, 150, 250, 400, 550, 750, 1000, 1300],
  wordLengthStep: 300,
  longCrossing: 1,
  longCrossingAbove: 6,
  cluster: [0, 0, 150, 320, 670, 980, 1300, 2000],
  clusterStep: 700,
  clusterPercent: [100, 90, 81],
  squareClusterDiscount: 1,
  unenclosed: 2000,
  deadEnd: 400,
  bentArrow: 0,
  doubleCell: 0,
  clueCell: 0,
};

export function overrideWeights(base: Weights, changes: WeightsInput = {}): Weights {
  const entries = Object.entries(base).map(([key, value]) => {
    const change = changes[key as keyof Weights] ?? value;
    return [key, Array.isArray(value) ? Object.assign([...value], change) : change];
  });
  return Object.fromEntries(entries);
}

export function wordLengthPenalty({ wordLength, wordLengthStep }: Weights, length: number): number {
  return wordLength[Math.min(length, LONGEST_LISTED_WORD)] + wordLengthStep * Math.max(0, length - LONGEST_LISTED_WORD);
}
