// What the ledger says about single cells: their local scores, and which of them break a validity rule.

import { Table } from '../common/table';
import {
  ACROSS,
  ARROW_BITS,
  cellAt,
  cellCount,
  codes,
  DOWN,
  directionOf,
  height,
  LETTER,
  MAX_AREA,
  startOffset,
  stepOf,
  width,
} from './grid';
import { accountOf } from './ledger';
import { lengthPenalty, stylePenalty, UNENCLOSED, weights } from './weights';
import { countOf, isUnenclosed, lengthOf, letterPenalty, wordPenalty } from './words';

/** Local scores leave here, without the margin. */
export const localScores = changetype<Table<f64>>(memory.data(8 * MAX_AREA));

/** A word's penalty falls evenly on its letters and its clue cell. */
function shareOf(words: i32): f64 {
  return wordPenalty(words) / (lengthOf(words) + 1);
}

function wordShares(cell: i32, direction: i32): f64 {
  const covering = accountOf(cell).covering(direction);
  if (countOf(covering) < 2) return covering ? shareOf(covering) : 0;
  let sum: f64 = 0;
  for (let start = cell; codes[start] === LETTER; start -= stepOf(direction)) {
    const words = accountOf(start).starting(direction);
    if (words) sum += shareOf(words) * countOf(words);
  }
  return sum;
}

export function localScore(cell: i32): f64 {
  const account = accountOf(cell);
  if (codes[cell] === LETTER) return letterPenalty(account) + wordShares(cell, ACROSS) + wordShares(cell, DOWN);
  let arrows = codes[cell] & ARROW_BITS;
  if (!arrows) return 0;
  let sum = <f64>account.clusterPenalty / abs(account.clusterCells) + stylePenalty(arrows);
  for (; arrows; arrows &= arrows - 1) {
    const arrow = ctz<i32>(arrows);
    sum += shareOf(accountOf(cell + startOffset[arrow]).starting(directionOf(arrow)));
  }
  return sum;
}

export function exportLocalScores(): void {
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) localScores[row * width + column] = localScore(cellAt(row, column));
  }
}

let faults = 0;

/** Returns the validity part of the score, and leaves the number of faults for `faultCount`. */
export function validityPart(): f64 {
  let part: i64 = 0;
  faults = 0;
  for (let cell = 0; cell < cellCount; cell++) {
    const account = accountOf(cell);
    const mostWords = max(countOf(account.covering(ACROSS)), countOf(account.covering(DOWN)));
    if (codes[cell] === LETTER && mostWords !== 1) {
      faults++;
      part += account.coverage;
    }
    for (let direction = ACROSS; direction <= DOWN; direction++) {
      const words = account.starting(direction);
      if (!words) continue;
      const short = lengthOf(words) < 2;
      if (short) part += countOf(words) * lengthPenalty[lengthOf(words)];
      if (isUnenclosed(words)) part += countOf(words) * weights[UNENCLOSED];
      if (short || isUnenclosed(words)) faults++;
    }
  }
  return <f64>part;
}

export function faultCount(): i32 {
  return faults;
}
