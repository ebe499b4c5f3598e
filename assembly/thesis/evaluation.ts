// Scores a whole mask into the ledger, and then keeps the ledger true while a few cells change at a time.

import { Table } from '../common/table';
import { forgetVisits, isUnvisitedClue, rescoreCluster, rescoreClustersAround } from './clusters';
import {
  ACROSS,
  ARROW_BITS,
  arrowsAt,
  BENT_BITS,
  cellCount,
  codes,
  DOWN,
  directionOf,
  importGrid,
  LETTER,
  slot,
  startOffset,
  stepOf,
  writeCode,
} from './grid';
import { charge, checkpoint, clearLedger, journalLength, MAX_CHANGES, rollBack, Term } from './ledger';
import { BENT_ARROW, CLUE_CELL, DOUBLE_CELL, weights } from './weights';
import { rescoreAround, rescoreLine } from './words';

/** The change in hand. No cell is in it twice. */
export const changedCells = changetype<Table<i32>>(memory.data(4 * MAX_CHANGES));
export const newCodes = changetype<Table<i32>>(memory.data(4 * MAX_CHANGES));
export const oldCodes = changetype<Table<i32>>(memory.data(4 * MAX_CHANGES));
export let changeCount = 0;

export function beginChange(): void {
  changeCount = 0;
}

export function addChange(cell: i32, code: i32): void {
  assert(changeCount < MAX_CHANGES && code !== codes[cell]);
  const i = changeCount;
  changedCells[i] = cell;
  oldCodes[i] = codes[cell];
  newCodes[i] = code;
  changeCount = i + 1;
}

/** The cell's place in the change, or -1. */
export function findChange(cell: i32): i32 {
  let found = -1;
  for (let i = 0; i < changeCount; i++) found = select<i32>(i, found, changedCells[i] === cell);
  return found;
}

export function dropChange(i: i32): void {
  changeCount--;
  changedCells[i] = changedCells[changeCount];
  oldCodes[i] = oldCodes[changeCount];
  newCodes[i] = newCodes[changeCount];
}

function chargeStyle(arrows: i32, sign: i32): void {
  charge(Term.BentArrow, sign * popcnt(arrows & BENT_BITS) * weights[BENT_ARROW]);
  charge(Term.DoubleCell, select<i32>(sign * weights[DOUBLE_CELL], 0, arrows & (arrows - 1)));
  charge(Term.ClueCell, select<i32>(sign * weights[CLUE_CELL], 0, arrows));
}

/** Scores the mask in `exchange` from nothing. */
export function loadMask(): void {
  importGrid();
  clearLedger();
  for (let cell = 0; cell < cellCount; cell++) {
    for (let direction = ACROSS; direction <= DOWN; direction++) {
      const begins = codes[cell] === LETTER ? codes[cell - stepOf(direction)] : arrowsAt[slot(cell, direction)];
      if (begins) rescoreLine(cell, direction);
    }
    if (codes[cell] & ARROW_BITS) chargeStyle(codes[cell] & ARROW_BITS, 1);
    if (isUnvisitedClue(cell)) rescoreCluster(cell);
    if (journalLength > cellCount) checkpoint();
  }
  forgetVisits();
  checkpoint();
}

function turnsWall(i: i32): bool {
  return (oldCodes[i] === LETTER) !== (newCodes[i] === LETTER);
}

/** Makes the change, and rescores all but the clusters. */
export function applyToWords(): void {
  for (let i = 0; i < changeCount; i++) writeCode(changedCells[i], newCodes[i]);
  for (let i = 0; i < changeCount; i++) {
    const cell = changedCells[i];
    let arrows = oldCodes[i] ^ newCodes[i];
    chargeStyle(oldCodes[i], -1);
    chargeStyle(newCodes[i], 1);
    if (turnsWall(i)) {
      rescoreAround(cell, ACROSS);
      rescoreAround(cell, DOWN);
      // That has covered the words of straight arrows, unless they point at a wall.
      if (codes[cell + 1] === LETTER) arrows &= ~1;
      if (codes[cell + stepOf(DOWN)] === LETTER) arrows &= ~2;
    }
    for (; arrows; arrows &= arrows - 1) {
      const arrow = ctz(arrows);
      rescoreLine(cell + startOffset[arrow], directionOf(arrow));
    }
  }
}

export function applyToClusters(): void {
  for (let i = 0; i < changeCount; i++) if (turnsWall(i)) rescoreClustersAround(changedCells[i]);
  forgetVisits();
}

export function undoChange(): void {
  for (let i = 0; i < changeCount; i++) writeCode(changedCells[i], oldCodes[i]);
  rollBack();
}
