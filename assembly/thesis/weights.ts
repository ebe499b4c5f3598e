import { CLUSTER_WEIGHTS, clusterPenalty, clusterWeights } from '../common/cluster-penalty';
import { Table } from '../common/table';
import { BENT_BITS, height, MAX_SIDE, ON_BORDER, WALL_ABOVE, WALL_BELOW, WALL_LEFT, WALL_RIGHT, width } from './grid';

// Places in `weights`, in the order in which src/engine/thesis-kernel.ts writes them.
export const UNCOVERED = 0;
export const OVERLAP = 1;
const CROSSED = 2;
const ONCE_ENCLOSED = 3;
const ONCE_OPEN = 4;
export const LONG_CROSSING = 5;
export const LONG_CROSSING_ABOVE = 6;
export const UNENCLOSED = 7;
export const DEAD_END = 8;
export const BENT_ARROW = 9;
export const DOUBLE_CELL = 10;
export const CLUE_CELL = 11;

export const weights = changetype<Table<i32>>(memory.data(4 * (CLUE_CELL + 1)));
export const lengthPenalty = changetype<Table<i32>>(memory.data(4 * (MAX_SIDE + 1)));
/** What a search charges on top, for word lengths that the style forbids. */
export const lengthSurcharge = changetype<Table<i32>>(memory.data(4 * (MAX_SIDE + 1)));

const SITUATIONS = 1 << 9;
/** By `situation`. */
export const coveragePenalty = changetype<Table<i32>>(memory.data(4 * SITUATIONS));
/** By a letter's surroundings. */
export const deadEndPenalty = changetype<Table<i32>>(memory.data(4 * 32));

/** All that a letter's coverage depends on. The numbers of words are 3 at most. */
export function situation(around: i32, wordsAcross: i32, wordsDown: i32): i32 {
  return around | (wordsAcross << 5) | (wordsDown << 7);
}

function coverageOf(around: i32, wordsAcross: i32, wordsDown: i32): i32 {
  if (wordsAcross + wordsDown === 0) return UNCOVERED;
  if (wordsAcross > 1 || wordsDown > 1) return OVERLAP;
  if (wordsAcross + wordsDown === 2) return CROSSED;
  const enclosed = (~around & (WALL_LEFT | WALL_RIGHT)) === 0 || (~around & (WALL_ABOVE | WALL_BELOW)) === 0;
  return enclosed ? ONCE_ENCLOSED : ONCE_OPEN;
}

export function applyWeights(): void {
  for (let i = 0; i < SITUATIONS; i++) coveragePenalty[i] = weights[coverageOf(i & 31, (i >> 5) & 3, i >> 7)];
  for (let around = 0; around < 32; around++) {
    deadEndPenalty[around] = around < ON_BORDER && popcnt(around) >= 3 ? weights[DEAD_END] : 0;
  }
}

/** What a house style charges for a clue cell with these arrows. */
export function stylePenalty(arrows: i32): i32 {
  return (
    popcnt(arrows & BENT_BITS) * weights[BENT_ARROW] +
    select<i32>(weights[DOUBLE_CELL], 0, arrows & (arrows - 1)) +
    select<i32>(weights[CLUE_CELL], 0, arrows)
  );
}

export function hasNegativePenalty(): bool {
  for (let i = 0; i <= CLUE_CELL; i++) if (weights[i] < 0) return true;
  for (let i = 0; i < CLUSTER_WEIGHTS; i++) if (clusterWeights[i] < 0) return true;
  for (let length = 0; length <= max(width, height); length++) if (lengthPenalty[length] < 0) return true;
  return clusterPenalty(4, 2) < 0;
}
