import wasm from '#built/kernels/anneal';
import { ARROW_SHAPES, ARROWS, arrowBit, arrowSet, arrowsIn } from '../mask/arrows.ts';
import { FREE, type Grid, isBorder, isClue, positionOf } from '../mask/grid.ts';
import { allowedArrows, type Rules } from '../rules/rules.ts';
import { wordLengthPenalty } from '../rules/weights.ts';
import { listShapes } from './anneal-shapes.ts';
import { defineKernel, type KernelExports } from './kernel.ts';
import type { Job, LocalSearch, Outcome, Problem } from './local-search.ts';
import { evaluate } from './scorer.ts';

type Table = WebAssembly.Global;

/** assembly/anneal/index.ts. Its memory never grows. */
interface Exports {
  readonly codesIn: Table;
  readonly flagsIn: Table;
  readonly biasIn: Table;
  readonly runWeights: Table;
  readonly runBreaches: Table;
  readonly clusterWeights: Table;
  readonly fitsOneCell: Table;
  readonly schedule: Table;
  readonly steps: WebAssembly.Global;
  readonly accepted: WebAssembly.Global;
  readonly acceptedUphill: WebAssembly.Global;
  readonly unmatched: WebAssembly.Global;
  readonly bestPenalty: WebAssembly.Global;
  readonly bestUnmatched: WebAssembly.Global;
  setLayout(width: number, height: number): void;
  setWeights(
    letter: number,
    clue: number,
    deadEnd: number,
    crossing: number,
    above: number,
    bent: number,
    double: number,
    doubles: boolean,
  ): void;
  setSurcharges(banned: number, breach: number): void;
  clearShapes(): void;
  addShape(cells: number, weight: number): void;
  start(
    seed: number,
    steps: number,
    target: number,
    scale: number,
    slack: number,
    leeway: number,
    ranking: number,
    maySplit: boolean,
  ): void;
  advance(steps: number): number;
  finishWithin(steps: number): void;
  writeBest(): void;
}

/** How a job weighs things, all in points of the score. */
export interface Heat {
  /** Points of the schedule: progress from 0 to 1, the temperature, and the charge for what is unmatched. */
  readonly schedule: readonly (readonly [progress: number, temperature: number, unmatched: number])[];
  /** A typical temperature. */
  readonly scale: number;
  /** How far above the limit an estimate may be, and a partial score, for the move to be scored further. */
  readonly slack: number;
  readonly leeway: number;
  /** What an unmatched run or clue cell counts in choosing the best mask. */
  readonly ranking: number;
  /** The charge for a word that starts along a top or left border. */
  readonly banned: number;
  /** The charge for a word length that the style forbids. */
  readonly breach: number;
}

export interface AnnealJob extends Job {
  readonly heat: Heat;
  /** Not zero for the cells that may change, if the template lets them. All, if absent. */
  readonly focus?: Uint8Array;
  readonly target?: number;
  /** The outcome has local scores only if its rank is below this. Most children are dropped, and need none. */
  readonly localBelow?: number;
  /** Lets clue cells part the letters. */
  readonly maySplit?: boolean;
  /** Fits the schedule to this time, which makes the job unrepeatable. */
  readonly seconds?: number;
}

export interface AnnealOutcome extends Outcome {
  /** Runs without a clue cell and clue cells without a run. With any, `score` is worse than that of every mask. */
  readonly unmatched: number;
  /** The score with the job's `ranking` for each unmatched one. */
  readonly rank: number;
}

export interface Annealer extends LocalSearch<AnnealJob> {
  outcome(): AnnealOutcome;
  /** The state that the job is in, rather than its best. */
  readings(): { unmatched: number; acceptedUphill: number };
}

const UNMATCHED_SCORE = 2 ** 52;
const NO_SCORES = new Float32Array(0);
const PINNED = 0x40;
const RUN_LENGTHS = 260;
/** The shortest time over which a job's speed is measured. */
const PACING_SECONDS = 0.002;

const kernels = defineKernel<Exports>(wasm);
const withShapes = new WeakSet<Exports>();

function viewOf<View>(
  kernel: KernelExports<Exports>,
  table: Table,
  Type: new (buffer: ArrayBuffer, offset: number, length: number) => View,
  length: number,
): View {
  return new Type(kernel.memory.buffer, table.value, length);
}

/** The arrows that each cell may hold. A word that the template gives to one clue cell is no other's to take. */
export function arrowsByCell({ template, rules }: Problem): Uint8Array {
  const { width, codes } = template;
  const [inside, border] = [allowedArrows(rules, false), allowedArrows(rules, true)];
  const arrows = codes.map((_, index) =>
    inside === border || !isBorder(template, ...positionOf(template, index)) ? inside : border,
  );
  codes.forEach((code, index) => {
    for (const own of arrowsIn(code)) {
      const start = index + ARROW_SHAPES[own].row * width + ARROW_SHAPES[own].column;
      for (const arrow of ARROWS) {
        const { row, column, down } = ARROW_SHAPES[arrow];
        if (down === ARROW_SHAPES[own].down) arrows[start - row * width - column] &= ~arrowBit(arrow);
      }
    }
  });
  return arrows.map((set, index) => (isClue(codes[index]) ? codes[index] | PINNED : set));
}

function setRules(kernel: KernelExports<Exports>, { weights, shortestWord, longestWord, pairs }: Rules): void {
  const penalties = viewOf(kernel, kernel.runWeights, Float64Array, RUN_LENGTHS);
  const breaches = viewOf(kernel, kernel.runBreaches, Uint8Array, RUN_LENGTHS);
  penalties[1] = weights.onceEnclosed - weights.crossed;
  for (let length = 2; length < RUN_LENGTHS; length++) {
    penalties[length] = wordLengthPenalty(weights, length);
    breaches[length] = length < shortestWord ? 1 : Math.min(255, Math.max(0, length - longestWord));
  }
  const cluster = [...weights.cluster, weights.clusterStep, ...weights.clusterPercent, weights.squareClusterDiscount];
  viewOf(kernel, kernel.clusterWeights, Int32Array, cluster.length).set(cluster);
  const fits = viewOf(kernel, kernel.fitsOneCell, Uint8Array, 64).fill(0);
  for (const set of [...ARROWS.map(arrowBit), ...pairs.map(arrowSet)]) fits[set] = 1;
  const { crossed, clueCell, deadEnd, longCrossing, longCrossingAbove, bentArrow, doubleCell } = weights;
  kernel.setWeights(
    crossed,
    clueCell,
    deadEnd,
    longCrossing,
    longCrossingAbove,
    bentArrow,
    doubleCell,
    pairs.length > 0,
  );
}

function setLayout(
  kernel: KernelExports<Exports>,
  { width, height, codes }: Grid,
  arrows: Uint8Array,
  bias?: Int32Array,
): void {
  viewOf(kernel, kernel.codesIn, Uint8Array, codes.length).set(codes);
  viewOf(kernel, kernel.flagsIn, Uint8Array, codes.length).set(arrows);
  viewOf(kernel, kernel.biasIn, Int32Array, codes.length)
    .fill(0)
    .set(bias ?? []);
  kernel.setLayout(width, height);
}

/** `bias` is charged for a clue cell where it is positive, and for a letter where it is negative. */
export function openAnnealer(problem: Problem, bias?: Int32Array): Annealer {
  const kernel = kernels.acquire();
  if (!withShapes.has(kernel)) {
    for (const { cells, weight } of listShapes()) kernel.addShape(cells, weight);
    withShapes.add(kernel);
  }
  setRules(kernel, problem.rules);
  setLayout(kernel, problem.template, arrowsByCell(problem), bias);
  const template = problem.template.codes;
  const codes = viewOf(kernel, kernel.codesIn, Uint8Array, template.length);
  const movable = viewOf(kernel, kernel.flagsIn, Uint8Array, template.length);
  const biasOffset = bias?.reduce((sum, charge) => sum + Math.max(0, -charge), 0) ?? 0;
  let job: AnnealJob;
  let began = 0;
  let paced = { time: 0, steps: 0 };

  function keepPace(seconds: number): void {
    const time = (performance.now() - began) / 1000;
    if (time - paced.time < Math.min(PACING_SECONDS, seconds / 20)) return;
    const steps: number = kernel.steps.value;
    const inTime = ((steps - paced.steps) / (time - paced.time)) * (seconds - time);
    kernel.finishWithin(Math.max(1, Math.min(inTime, job.steps - steps)));
    paced = { time, steps };
  }

  function localScores(): Float32Array {
    const local = new Float32Array(evaluate({ ...problem.template, codes }, problem.rules.weights).local);
    bias?.forEach((charge, cell) => {
      local[cell] += Math.max(0, isClue(codes[cell]) ? charge : -charge);
    });
    return local;
  }

  return {
    start(next) {
      job = next;
      began = performance.now();
      const { focus, heat } = job;
      codes.set(job.codes);
      for (let i = 0; i < template.length; i++) movable[i] = template[i] === FREE ? (focus?.[i] ?? 1) : 0;
      viewOf(kernel, kernel.schedule, Float64Array, 3 * heat.schedule.length).set(heat.schedule.flat());
      kernel.setSurcharges(heat.banned, heat.breach);
      const target = (job.target ?? -Infinity) - biasOffset;
      kernel.start(
        job.seed,
        job.steps,
        target,
        heat.scale,
        heat.slack,
        heat.leeway,
        heat.ranking,
        job.maySplit ?? false,
      );
      paced = { time: (performance.now() - began) / 1000, steps: 0 };
    },
    advance(steps) {
      if (job.seconds !== undefined) keepPace(job.seconds);
      return kernel.advance(steps) !== 0;
    },
    outcome() {
      kernel.writeBest();
      const unmatched: number = kernel.bestUnmatched.value;
      const penalty: number = kernel.bestPenalty.value + biasOffset;
      const rank = penalty + job.heat.ranking * unmatched;
      return {
        codes: codes.slice(),
        local: rank < (job.localBelow ?? -Infinity) ? localScores() : NO_SCORES,
        score: unmatched > 0 ? UNMATCHED_SCORE + rank : penalty,
        rank,
        unmatched,
        steps: kernel.steps.value,
        accepted: kernel.accepted.value,
      };
    },
    readings: () => ({ unmatched: kernel.unmatched.value, acceptedUphill: kernel.acceptedUphill.value }),
    close: () => kernels.release(kernel),
  };
}
