import type { Order } from './sampler.ts';

export interface Round extends Order {
  /** The share of a whole Newton step that follows it. */
  readonly gain: number;
  /** Whether the prices are near their end. */
  readonly settling: boolean;
}

const DRAFT = 0.01;
/** Features drift with the effort, most of all at first. Masks of this effort lie between draft and normal ones. */
const BETWEEN = 0.04;

/** A round generates so many cells for each cell of the examples, within bounds: few examples allow no finer fit. */
const ROUND_CELLS = { perExampleCell: 8, least: 300, most: 2400 };

/** The rounds of a fit, and the masks that are generated after them for the comparison. */
export function planFor(
  effort: 'draft' | 'normal',
  exampleCells: number,
  largestLayout: number,
): { rounds: Round[]; proof: Order } {
  const cells = Math.max(
    ROUND_CELLS.least,
    largestLayout,
    Math.min(ROUND_CELLS.most, ROUND_CELLS.perExampleCell * exampleCells),
  );
  const approach = (count: number): Round[] => Array(count).fill({ cells, effort: DRAFT, gain: 0.6, settling: false });
  // A gain that falls as 1 / n averages the rounds' noise away.
  const settle = (count: number, effort: number): Round[] =>
    Array.from({ length: count }, (_, i) => ({ cells, effort, gain: 2 / (i + 4), settling: true }));
  return effort === 'draft'
    ? { rounds: [...approach(15), ...settle(12, DRAFT)], proof: { cells: 3 * cells, effort: DRAFT } }
    : { rounds: [...approach(30), ...settle(16, BETWEEN)], proof: { cells, effort: 1 } };
}
