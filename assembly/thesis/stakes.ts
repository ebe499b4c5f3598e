// A cell's stake is the sum of all penalties that a change of that cell could take away.

import { Table } from '../common/table';
import { STALE_BYTE, spoilAround } from './caches';
import {
  ACROSS,
  ARROW_BITS,
  BENT_BITS,
  cellCount,
  codes,
  DOWN,
  directionOf,
  LETTER,
  MAX_CELLS,
  runStart,
  slot,
  startOffset,
  stepOf,
  stride,
} from './grid';
import { accountOf, journal, journalLength } from './ledger';
import { OVERLAP, stylePenalty, UNCOVERED, weights } from './weights';
import { countOf, letterPenalty, wordPenalty } from './words';

/** Stands for any larger stake. No bound on new penalties reaches it. */
const LARGEST_STAKE: f64 = 0x10000000;

const cellStakes = changetype<Table<i32>>(memory.data(4 * MAX_CELLS));
const lineStakes = changetype<Table<i32>>(memory.data(4 * 2 * MAX_CELLS));

function wordsStartingAt(cell: i32, direction: i32): f64 {
  const words = accountOf(cell).starting(direction);
  return wordPenalty(words) * countOf(words);
}

/**
 * A letter whose only word runs in this direction gains nothing from a change further along it, unless faults are
 * cheaper. It takes a change beside it or in its other line, and the stake of that counts it in full.
 */
function outOfReach(letter: i32, direction: i32): f64 {
  const account = accountOf(letter);
  if (countOf(account.covering(direction)) !== 1 || account.covering(direction ^ 1)) return 0;
  return min(account.coverage, min(weights[UNCOVERED], weights[OVERLAP])) + account.deadEnd;
}

function writeRun(first: i32, direction: i32, stake: i32): void {
  for (let cell = first; codes[cell] === LETTER; cell += stepOf(direction)) lineStakes[slot(cell, direction)] = stake;
}

function findLineStake(cell: i32, direction: i32): void {
  if (codes[cell] !== LETTER) {
    lineStakes[slot(cell, direction)] = <i32>min(wordsStartingAt(cell, direction), LARGEST_STAKE);
    return;
  }
  const first = runStart(cell, stepOf(direction));
  let sum: f64 = 0;
  for (let letter = first; codes[letter] === LETTER; letter += stepOf(direction)) {
    sum += wordsStartingAt(letter, direction) + letterPenalty(accountOf(letter)) - outOfReach(letter, direction);
  }
  writeRun(first, direction, <i32>min(sum, LARGEST_STAKE));
}

/** The penalties of the letters and words in the run through a letter, or of the empty words at a wall. */
export function lineStake(cell: i32, direction: i32): i32 {
  if (lineStakes[slot(cell, direction)] < 0) findLineStake(cell, direction);
  return lineStakes[slot(cell, direction)];
}

function wasClue(cell: i32): bool {
  return accountOf(cell).clusterCells !== 0;
}

/** The penalties of the clusters on the books that hold or touch a cell. One may count twice. */
export function clusterStake(cell: i32): i64 {
  if (wasClue(cell)) return accountOf(cell).clusterPenalty;
  let sum: i64 = 0;
  for (let middle = cell - stride; middle <= cell + stride; middle += stride) {
    for (let near = middle - 1; near <= middle + 1; near++) {
      const counted = (near >= middle && wasClue(near - 1)) || (middle >= cell && wasClue(near - stride));
      if (!counted) sum += accountOf(near).clusterPenalty;
    }
  }
  return sum;
}

function findCellStake(cell: i32): void {
  let arrows = codes[cell] & ARROW_BITS;
  let sum = <f64>clusterStake(cell) + stylePenalty(arrows);
  for (let direction = ACROSS; direction <= DOWN; direction++) {
    const step = stepOf(direction);
    sum += lineStake(cell, direction) + outOfReach(cell - step, direction) + outOfReach(cell + step, direction);
    if (arrows && codes[cell - step] === LETTER) sum += lineStake(cell - step, direction);
    if (arrows && (codes[cell + step] === LETTER || arrows & (1 << direction)))
      sum += lineStake(cell + step, direction);
  }
  for (arrows &= BENT_BITS; arrows; arrows &= arrows - 1) {
    const arrow = ctz<i32>(arrows);
    sum += lineStake(cell + startOffset[arrow], directionOf(arrow));
  }
  cellStakes[cell] = <i32>min(sum, LARGEST_STAKE);
}

/** Leaves out the line that a new bent arrow would point into. */
export function cellStake(cell: i32): i32 {
  if (cellStakes[cell] < 0) findCellStake(cell);
  return cellStakes[cell];
}

export function spoilAllStakes(): void {
  cellStakes.fillBytes(STALE_BYTE, cellCount);
  lineStakes.fillBytes(STALE_BYTE, 2 * cellCount);
}

function spoilLine(cell: i32, direction: i32): void {
  // A cell's stake is never fresher than the stakes of its lines.
  if (lineStakes[slot(cell, direction)] < 0) return;
  lineStakes[slot(cell, direction)] = -1;
  if (codes[cell] !== LETTER) return;
  const step = stepOf(direction);
  for (let letter = runStart(cell, step); codes[letter] === LETTER; letter += step) {
    lineStakes[slot(letter, direction)] = -1;
    spoilAround(cellStakes, letter);
  }
}

/** For a change that is about to be kept. */
export function spoilChangedStakes(): void {
  for (let i = 0; i < journalLength; i++) {
    spoilAround(cellStakes, journal[i]);
    spoilLine(journal[i], ACROSS);
    spoilLine(journal[i], DOWN);
  }
}
