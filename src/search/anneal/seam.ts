import type { Outcome } from '../../engine/local-search.ts';
import type { Grid } from '../../mask/grid.ts';
import { K } from './knobs.ts';

/** A way across the grid that moves by at most one cell a lane. Lanes are the columns, or the rows. */
export interface Seam {
  readonly first: Outcome;
  readonly second: Outcome;
  readonly lanes: Lanes;
  /** For each lane, how many of its cells come from the first parent. */
  readonly cuts: Int16Array;
  /** The potential rating, plus an estimate of what the repair will cost. */
  readonly rating: number;
}

interface Lanes {
  readonly count: number;
  readonly length: number;
  readonly apart: number;
  readonly step: number;
}

/** Fewer differences than this on one side make a child that is only a parent again. */
const LEAST_NOVELTY = 2;

const differ = (a: number, b: number): number => Number((a === 0) !== (b === 0));

/** Finds, by dynamic programming, the seams along which two masks combine best. */
export class SeamFinder {
  private readonly ways: readonly Lanes[];
  private readonly temperature: number;
  private readonly mismatches: Int16Array;
  private readonly totals: Float64Array;
  private readonly turns: Int8Array;

  constructor({ width, height }: Grid, temperature: number) {
    this.ways = [
      { count: width, length: height, apart: 1, step: width },
      { count: height, length: width, apart: width, step: 1 },
    ];
    this.temperature = temperature;
    const size = (width + 1) * (height + 1);
    this.mismatches = new Int16Array(size);
    this.totals = new Float64Array(size);
    this.turns = new Int8Array(size);
  }

  /** The best seam that passes the cell `via`. `way` is 0 for one that runs across, and 1 for one that runs down. */
  find(first: Outcome, second: Outcome, way: number, via: number): Seam {
    const lanes = this.ways[way];
    const { count, length, apart, step } = lanes;
    const { mismatches, totals, turns } = this;
    const places = length + 1;
    const [beside, near, turn] = [K.mis, K.mis2, K.bend].map((share) => share * this.temperature);
    const viaLane = Math.floor(via / apart) % count;
    const viaPlace = Math.min(
      Math.max(Math.floor(via / step) % length, Math.min(3, length >> 1)),
      length - Math.min(3, length >> 1),
    );
    let secondScore = 0;
    for (let lane = 0, at = 0; lane < count; lane++, at += places) {
      mismatches[at] = 0;
      totals[at] = 0;
      for (let place = 0, cell = lane * apart; place < length; place++, cell += step) {
        mismatches[at + place + 1] = mismatches[at + place] + differ(first.codes[cell], second.codes[cell]);
        totals[at + place + 1] = totals[at + place] + first.local[cell] - second.local[cell];
        secondScore += second.local[cell];
      }
      for (let place = 0, i = at; place <= length; place++, i++) {
        if (place > 0 && place < length) {
          const within = mismatches[at + Math.min(length, place + 3)] - mismatches[at + Math.max(0, place - 3)];
          totals[i] += beside * (mismatches[i + 1] - mismatches[i - 1]) + near * within;
        }
        if (lane === viaLane && place !== viaPlace) totals[i] = Infinity;
        if (lane === 0) continue;
        const straight = totals[i - places];
        const up = place > 0 ? totals[i - places - 1] + turn : Infinity;
        const down = place < length ? totals[i - places + 1] + turn : Infinity;
        turns[i] = straight <= up && straight <= down ? 0 : up <= down ? -1 : 1;
        totals[i] += Math.min(straight, up, down);
      }
    }
    const last = (count - 1) * places;
    let place = 0;
    for (let other = 1; other <= length; other++) if (totals[last + other] < totals[last + place]) place = other;
    const rating = secondScore + totals[last + place];
    const cuts = new Int16Array(count);
    let fromFirst = 0;
    let fromSecond = 0;
    for (let lane = count - 1, at = last; lane >= 0; lane--, at -= places) {
      cuts[lane] = place;
      fromFirst += mismatches[at + Math.max(0, place - 1)];
      fromSecond += mismatches[at + length] - mismatches[at + Math.min(length, place + 1)];
      place += turns[at + place];
    }
    return { first, second, lanes, cuts, rating: Math.min(fromFirst, fromSecond) < LEAST_NOVELTY ? Infinity : rating };
  }
}

/** The child of a seam, and the cells to anneal: those along the stretches where its parents do not fit. */
export function joinAlong({ first, second, lanes, cuts }: Seam): { codes: Uint8Array; focus: Uint8Array } {
  const { count, length, apart, step } = lanes;
  const codes = second.codes.slice();
  const focus = new Uint8Array(codes.length);
  const forCells = (lane: number, from: number, to: number, visit: (cell: number) => void): void => {
    for (let place = Math.max(0, from); place < Math.min(length, to); place++) visit(lane * apart + place * step);
  };
  let mendUntil = -1;
  for (let lane = 0; lane < count; lane++) {
    const cut = cuts[lane];
    let misfits = 0;
    forCells(lane, 0, cut, (cell) => {
      codes[cell] = first.codes[cell];
    });
    forCells(lane, cut - 2, cut + 2, (cell) => {
      misfits += differ(first.codes[cell], second.codes[cell]);
    });
    if (misfits === 0 || cut === 0 || cut === length) continue;
    for (let other = Math.max(mendUntil + 1, lane - K.along); other <= Math.min(count - 1, lane + K.along); other++) {
      forCells(other, cuts[other] - K.wid, cuts[other] + K.wid, (cell) => {
        focus[cell] = 1;
      });
      mendUntil = other;
    }
  }
  return { codes, focus };
}
