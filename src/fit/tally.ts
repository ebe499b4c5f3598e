import { evaluate } from '../engine/scorer.ts';
import type { Arrow } from '../mask/arrows.ts';
import { type Grid, isBorder } from '../mask/grid.ts';
import { countStatistics } from '../mask/statistics.ts';
import { findWords } from '../mask/words.ts';
import { LARGEST_LISTED_CLUSTER, THESIS_WEIGHTS, type Weights } from '../rules/weights.ts';

export type Feature =
  | 'cells'
  | 'letterCells'
  | 'clueCells'
  | 'doubleCells'
  | 'words'
  | 'innerWords'
  | 'bentArrows'
  | 'crossed'
  | 'deadEnds'
  | 'longCrossingProducts'
  | 'cellsPastListedClusters'
  | `clustersFrom${number}`
  | `length${number}`
  | `arrow${Arrow}`
  | `innerArrow${Arrow}`
  | `pair${string}`;

/** How often each feature occurs in some masks. "Inner" means off the border. */
export class Tally {
  private readonly counts = new Map<Feature, number>();

  static sum(tallies: readonly Tally[]): Tally {
    const total = new Tally();
    for (const { counts } of tallies) for (const [feature, count] of counts) total.add(feature, count);
    return total;
  }

  get(feature: Feature): number {
    return this.counts.get(feature) ?? 0;
  }

  add(feature: Feature, count = 1): void {
    this.counts.set(feature, this.get(feature) + count);
  }

  /** The word lengths that occur, ascending. */
  get lengths(): number[] {
    const features = [...this.counts.keys()].filter((feature) => feature.startsWith('length'));
    return features.map((feature) => Number(feature.slice('length'.length))).sort((a, b) => a - b);
  }
}

export const tallyOf = (masks: readonly { tally: Tally }[]): Tally => Tally.sum(masks.map(({ tally }) => tally));

/** Weights under which the scorer's terms are counts. The cluster term counts those of at least this size. */
const counting = (size: number): Weights => ({
  ...THESIS_WEIGHTS,
  deadEnd: 1,
  longCrossing: 1,
  cluster: THESIS_WEIGHTS.cluster.map((_, other) => (other >= size ? 1 : 0)),
  clusterStep: size > LARGEST_LISTED_CLUSTER ? 1 : 0,
  clusterPercent: [100, 100, 100],
  squareClusterDiscount: 0,
});

const CLUSTER_SIZES = Array.from({ length: LARGEST_LISTED_CLUSTER - 1 }, (_, i) => i + 2);
const COUNTING_CLUSTERS = CLUSTER_SIZES.map(counting);
const COUNTING_THE_REST = counting(LARGEST_LISTED_CLUSTER + 1);

function tallyTerms(tally: Tally, grid: Grid): void {
  const { terms } = evaluate(grid, COUNTING_THE_REST);
  tally.add('deadEnds', terms.deadEnd);
  tally.add('longCrossingProducts', terms.longCrossing);
  tally.add('cellsPastListedClusters', terms.cluster);
  CLUSTER_SIZES.forEach((size, i) => {
    tally.add(`clustersFrom${size}`, evaluate(grid, COUNTING_CLUSTERS[i]).terms.cluster);
  });
}

/** Counts one mask. An arrow whose word is not among `words` is passed over. */
export function tallyMask(grid: Grid, words = findWords(grid)): Tally {
  const tally = new Tally();
  const statistics = countStatistics(grid, words);
  tally.add('cells', statistics.letterCells + statistics.clueCells);
  for (const key of ['letterCells', 'clueCells', 'words', 'bentArrows', 'crossed'] as const) {
    tally.add(key, statistics[key]);
  }
  const arrowsAt = new Map<number, string>();
  for (const { clueCell, arrow, cells } of words) {
    tally.add(`length${cells.length}`);
    tally.add(`arrow${arrow}`);
    if (!isBorder(grid, ...clueCell)) {
      tally.add('innerWords');
      tally.add(`innerArrow${arrow}`);
    }
    const index = clueCell[0] * grid.width + clueCell[1];
    arrowsAt.set(index, `${arrowsAt.get(index) ?? ''}${arrow}`);
  }
  for (const digits of arrowsAt.values()) {
    if (digits.length < 2) continue;
    tally.add('doubleCells');
    tally.add(`pair${digits}`);
  }
  tallyTerms(tally, grid);
  return tally;
}
