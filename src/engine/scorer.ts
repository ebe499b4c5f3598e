import type { Grid } from '../mask/grid.ts';
import type { Weights } from '../rules/weights.ts';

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

export declare function evaluate(grid: Grid, weights: Weights): Evaluation;
