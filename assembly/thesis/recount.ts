// The score of the whole mask without the ledger, as the thesis has it after every mutation: the baseline that
// incremental evaluation is measured and tested against.

import { Table } from '../common/table';
import { forgetVisits, isUnvisitedClue, visitCluster } from './clusters';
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
  MAX_CELLS,
  slot,
  startOffset,
  stepOf,
  surroundings,
  width,
} from './grid';
import {
  coveragePenalty,
  deadEndPenalty,
  LONG_CROSSING,
  LONG_CROSSING_ABOVE,
  lengthPenalty,
  lengthSurcharge,
  situation,
  stylePenalty,
  UNENCLOSED,
  weights,
} from './weights';

/** By `slot`: the length of the one word through a letter, or SEVERAL. */
const cover = changetype<Table<u16>>(memory.data(2 * 2 * MAX_CELLS));
const SEVERAL = 0x8000;

function countWord(first: i32, direction: i32): i32 {
  const step = stepOf(direction);
  let end = first;
  let length = 0;
  for (; codes[end] === LETTER; end += step) length++;
  for (let cell = first; cell < end; cell += step) {
    cover[slot(cell, direction)] = <u16>(cover[slot(cell, direction)] ? SEVERAL : length);
  }
  const unenclosed = length > 0 && codes[first - step] === LETTER;
  return lengthPenalty[length] + lengthSurcharge[length] + (unenclosed ? weights[UNENCLOSED] : 0);
}

function wordsIn(length: i32): i32 {
  return i32(length !== 0) + (length >> 15);
}

function countLetter(cell: i32): i64 {
  const across = <i32>cover[slot(cell, ACROSS)];
  const down = <i32>cover[slot(cell, DOWN)];
  const around = <i32>surroundings[cell];
  const penalty = <i64>(coveragePenalty[situation(around, wordsIn(across), wordsIn(down))] + deadEndPenalty[around]);
  if (min(across, down) <= weights[LONG_CROSSING_ABOVE] || (across | down) & SEVERAL) return penalty;
  return penalty + <i64>(across * down) * weights[LONG_CROSSING];
}

export function recount(): i64 {
  const first = cellAt(0, 0);
  const last = cellAt(height - 1, width - 1);
  let sum: i64 = 0;
  cover.fillBytes(0, 2 * cellCount);
  for (let cell = first; cell <= last; cell++) {
    let arrows = codes[cell] & ARROW_BITS;
    if (!arrows) continue;
    sum += stylePenalty(arrows);
    for (; arrows; arrows &= arrows - 1) {
      const arrow = ctz<i32>(arrows);
      sum += inline.always(countWord(cell + startOffset[arrow], directionOf(arrow)));
    }
    if (isUnvisitedClue(cell)) sum += visitCluster(cell);
  }
  forgetVisits();
  for (let cell = first; cell <= last; cell++) if (codes[cell] === LETTER) sum += inline.always(countLetter(cell));
  return sum;
}
