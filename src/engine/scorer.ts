import type { Grid } from '../mask/grid.ts';
import type { Weights } from '../rules/weights.ts';
import { viewOf } from './tables.ts';
import { setUp, type ThesisKernel, thesisKernel } from './thesis-kernel.ts';

/** The six terms of the thesis. A style's further terms appear where their weight is not zero. */
export interface Terms {
  readonly coverage: number;
  readonly wordLength: number;
  readonly longCrossing: number;
  readonly cluster: number;
  readonly unenclosed: number;
  readonly deadEnd: number;
  readonly bentArrow?: number;
  readonly doubleCell?: number;
  readonly clueCell?: number;
}

export interface Evaluation {
  readonly score: number;
  readonly terms: Terms;
  readonly valid: boolean;
  readonly validityPart: number;
  readonly local: Float64Array;
}

// In the kernel's order.
const THESIS_TERMS = ['coverage', 'wordLength', 'longCrossing', 'cluster', 'unenclosed', 'deadEnd'] as const;
const STYLE_TERMS = ['bentArrow', 'doubleCell', 'clueCell'] as const;
const TERMS = [...THESIS_TERMS, ...STYLE_TERMS];

/** What the kernel has on its books for the mask that it holds. */
export function readEvaluation(kernel: ThesisKernel, area: number, weights: Weights): Evaluation {
  const totals = viewOf(kernel, kernel.terms, BigInt64Array, TERMS.length);
  const terms = {} as Record<keyof Terms, number>;
  let score = 0;
  TERMS.forEach((name, i) => {
    if (i >= THESIS_TERMS.length && weights[name as (typeof STYLE_TERMS)[number]] === 0) return;
    terms[name] = Number(totals[i]);
    score += terms[name];
  });
  const validityPart = kernel.validityPart();
  kernel.exportLocalScores();
  const local = viewOf(kernel, kernel.localScores, Float64Array, area).slice();
  return { score, terms, valid: kernel.faultCount() === 0, validityPart, local };
}

/** Scores any mask, however invalid. Its cells are letters, clue cells and cut-outs: a template's are not. */
export function evaluate(grid: Grid, weights: Weights): Evaluation {
  const kernel = thesisKernel.acquire();
  setUp(kernel, grid, weights);
  viewOf(kernel, kernel.exchange, Uint8Array, grid.codes.length).set(grid.codes);
  kernel.loadMask();
  const evaluation = readEvaluation(kernel, grid.codes.length, weights);
  thesisKernel.release(kernel);
  return evaluation;
}
