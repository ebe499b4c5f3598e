import wasm from '#built/kernels/thesis';
import type { Grid } from '../mask/grid.ts';
import { type Weights, wordLengthPenalty } from '../rules/weights.ts';
import { defineKernel, type KernelExports } from './kernel.ts';
import { setClusterWeights, type Table, viewOf } from './tables.ts';

/** assembly/thesis/index.ts. Its memory never grows. */
interface Exports {
  readonly exchange: Table;
  readonly weights: Table;
  readonly clusterWeights: Table;
  readonly lengthPenalty: Table;
  readonly lengthSurcharge: Table;
  readonly terms: Table;
  readonly localScores: Table;
  readonly offsets: Table;
  readonly sizes: Table;
  setShape(width: number, height: number): void;
  applyWeights(): void;
  loadMask(): void;
  exportGrid(): void;
  exportLocalScores(): void;
  validityPart(): number;
  faultCount(): number;
  heldScore(): number;
  seedRandom(seed: number): void;
  importChoices(): number;
  setTypeWeights(letter: number, straight: number, bent: number): void;
  setMutation(sizeCount: number, centralized: number, guidance: number, shiftRate: number, splitRate: number): void;
  startClimb(method: number, patience: number, failures: number, target: number): void;
  climb(steps: number, mostWork: number): number;
  isClimbOver(): number;
  acceptedSteps(): number;
  failedSteps(): number;
  switchMask(): void;
  breedMutant(): number;
}

export type ThesisKernel = KernelExports<Exports>;

export const thesisKernel = defineKernel<Exports>(wasm);

/** `surcharge` is what a search charges on top for a word of some length. */
export function setUp(
  kernel: ThesisKernel,
  { width, height }: Grid,
  weights: Weights,
  surcharge: (length: number) => number = () => 0,
): void {
  const numbers = [
    weights.uncovered,
    weights.overlap,
    weights.crossed,
    weights.onceEnclosed,
    weights.onceOpen,
    weights.longCrossing,
    weights.longCrossingAbove,
    weights.unenclosed,
    weights.deadEnd,
    weights.bentArrow,
    weights.doubleCell,
    weights.clueCell,
  ];
  viewOf(kernel, kernel.weights, Int32Array, numbers.length).set(numbers);
  setClusterWeights(kernel, weights);
  const lengths = Math.max(width, height) + 1;
  const penalties = viewOf(kernel, kernel.lengthPenalty, Int32Array, lengths);
  const surcharges = viewOf(kernel, kernel.lengthSurcharge, Int32Array, lengths);
  for (let length = 0; length < lengths; length++) {
    penalties[length] = wordLengthPenalty(weights, length);
    surcharges[length] = surcharge(length);
  }
  kernel.setShape(width, height);
  kernel.applyWeights();
}
