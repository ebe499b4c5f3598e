import type { Outcome } from '../../engine/local-search.ts';
import type { Grid } from '../../mask/grid.ts';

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

/** Mismatches up to this many cells from a cut count against it. */
const NEAR = 3;
/** In temperatures: for a mismatch right beside the seam, for one near it, and for a step sideways. */
const PRICES = { beside: 0.7, near: 0.2, turn: 0.2 };
/** How many cells around a misfit are annealed. */
const MENDED = { along: 3, beside: 5 };

/** 1 where one code is a letter and the other is not. Without a branch, as they come at random. */
const differ = (a: number, b: number): number => ((a - 1) ^ (b - 1)) >>> 31;

/** Finds, by dynamic programming, the seams along which two masks combine best. */
export class SeamFinder {
  private readonly ways: readonly Lanes[];
  private readonly prices: { beside: number; near: number; turn: number };
  // For each lane and each place at which it can be cut.
  private readonly mismatches: Int32Array;
  private readonly totals: Float64Array;
  private readonly turns: Int8Array;

  constructor({ width, height }: Grid, temperature: number) {
    this.ways = [
      { count: width, length: height, apart: 1, step: width },
      { count: height, length: width, apart: width, step: 1 },
    ];
    this.prices = {
      beside: PRICES.beside * temperature,
      near: PRICES.near * temperature,
      turn: PRICES.turn * temperature,
    };
    const size = (width + 1) * (height + 1);
    this.mismatches = new Int32Array(size);
    this.totals = new Float64Array(size);
    this.turns = new Int8Array(size);
  }

  /** The best seam that passes the cell `via`. `way` is 0 for one that runs across, and 1 for one that runs down. */
  find(first: Outcome, second: Outcome, way: number, via: number): Seam {
    const lanes = this.ways[way];
    const { count, length, apart, step } = lanes;
    const margin = Math.min(NEAR, length >> 1);
    const viaLane = Math.floor(via / apart) % count;
    const viaPlace = Math.min(Math.max(Math.floor(via / step) % length, margin), length - margin);
    const secondScore = this.sumLanes(first, second, lanes);
    const cuts = new Int16Array(count);
    cuts[viaLane] = viaPlace;
    const rating =
      secondScore +
      this.totals[viaLane * (length + 1) + viaPlace] +
      this.misfit(viaLane * (length + 1), viaPlace, length) +
      this.extend(lanes, cuts, viaLane, -1) +
      this.extend(lanes, cuts, viaLane, 1);
    return { first, second, lanes, cuts, rating: this.isNovel(lanes, cuts) ? rating : Infinity };
  }

  /** Sums, along each lane, the mismatches and what the first parent's cells cost more. Returns the second's score. */
  private sumLanes(first: Outcome, second: Outcome, { count, length, apart, step }: Lanes): number {
    const { mismatches, totals } = this;
    const { codes: firstCodes, local: firstLocal } = first;
    const { codes: secondCodes, local: secondLocal } = second;
    let secondScore = 0;
    for (let lane = 0, at = 0; lane < count; lane++, at++) {
      let mismatched = 0;
      let dearer = 0;
      for (let place = 0, cell = lane * apart; place < length; place++, cell += step, at++) {
        mismatches[at] = mismatched;
        totals[at] = dearer;
        mismatched += differ(firstCodes[cell], secondCodes[cell]);
        dearer += firstLocal[cell] - secondLocal[cell];
        secondScore += secondLocal[cell];
      }
      mismatches[at] = mismatched;
      totals[at] = dearer;
    }
    return secondScore;
  }

  /** What mending a cut at this place of the lane that begins `at` is likely to cost. */
  private misfit(at: number, place: number, length: number): number {
    if (place === 0 || place === length) return 0;
    const { mismatches, prices } = this;
    const near = mismatches[at + Math.min(length, place + NEAR)] - mismatches[at + Math.max(0, place - NEAR)];
    return prices.beside * (mismatches[at + place + 1] - mismatches[at + place - 1]) + prices.near * near;
  }

  /** Fills in the cheapest cuts from a lane to one edge of the grid, and returns their cost. */
  private extend({ count, length }: Lanes, cuts: Int16Array, from: number, direction: number): number {
    const { totals, turns } = this;
    const places = length + 1;
    const edge = direction < 0 ? 0 : count - 1;
    let [low, high] = [cuts[from], cuts[from]];
    totals[from * places + low] = 0;
    for (let lane = from; lane !== edge; ) {
      const earlier = lane * places;
      lane += direction;
      for (let place = Math.max(0, low - 1), at = lane * places; place <= high + 1 && place <= length; place++) {
        let cost = place >= low && place <= high ? totals[earlier + place] : Infinity;
        let turn = 0;
        if (place > low && totals[earlier + place - 1] + this.prices.turn < cost) {
          turn = -1;
          cost = totals[earlier + place - 1] + this.prices.turn;
        }
        if (place < high && totals[earlier + place + 1] + this.prices.turn < cost) {
          turn = 1;
          cost = totals[earlier + place + 1] + this.prices.turn;
        }
        turns[at + place] = turn;
        totals[at + place] += cost + this.misfit(at, place, length);
      }
      low = Math.max(0, low - 1);
      high = Math.min(length, high + 1);
    }
    let place = low;
    for (let other = low + 1; other <= high; other++)
      if (totals[edge * places + other] < totals[edge * places + place]) place = other;
    const cost = totals[edge * places + place];
    for (let lane = edge; lane !== from; lane -= direction) {
      cuts[lane] = place;
      place += turns[lane * places + place];
    }
    return cost;
  }

  private isNovel({ count, length }: Lanes, cuts: Int16Array): boolean {
    const { mismatches } = this;
    let fromFirst = 0;
    let fromSecond = 0;
    for (let lane = 0, at = 0; lane < count; lane++, at += length + 1) {
      fromFirst += mismatches[at + Math.max(0, cuts[lane] - 1)];
      fromSecond += mismatches[at + length] - mismatches[at + Math.min(length, cuts[lane] + 1)];
    }
    return Math.min(fromFirst, fromSecond) >= LEAST_NOVELTY;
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
    for (
      let other = Math.max(mendUntil + 1, lane - MENDED.along);
      other <= Math.min(count - 1, lane + MENDED.along);
      other++
    ) {
      forCells(other, cuts[other] - MENDED.beside, cuts[other] + MENDED.beside, (cell) => {
        focus[cell] = 1;
      });
      mendUntil = other;
    }
  }
  return { codes, focus };
}
