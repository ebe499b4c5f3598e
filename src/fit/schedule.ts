import type { Order } from './sampler.ts';

export interface Round extends Order {
  /** The share of a whole Newton step that follows it. */
  readonly gain: number;
  /** Whether the prices are near their end. */
  readonly settling: boolean;
}

const DRAFT = 0.01;
const BETWEEN = 0.04;
const ROUND_CELLS = 2400;

const approach = (count: number): Round[] =>
  Array.from({ length: count }, () => ({ cells: ROUND_CELLS, effort: DRAFT, gain: 0.7, settling: false }));

/** A gain that falls as 1 / n averages the rounds' noise away. */
const settle = (count: number, effort: number): Round[] =>
  Array.from({ length: count }, (_, i) => ({ cells: ROUND_CELLS, effort, gain: 2 / (i + 3), settling: true }));

export function planFor(effort: 'draft' | 'normal'): { rounds: Round[]; proof: Order } {
  if (effort === 'draft')
    return { rounds: [...approach(15), ...settle(15, DRAFT)], proof: { cells: 4 * ROUND_CELLS, effort: DRAFT } };
  return { rounds: [...approach(20), ...settle(16, BETWEEN)], proof: { cells: ROUND_CELLS, effort: 1 } };
}
