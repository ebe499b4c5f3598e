// Most mutations add a word that is far too short, or unenclosed. Where no penalty is negative, a mutation cannot
// improve the mask if the words that it is sure to leave cost as much as all that its cells have at stake.
import { changeCount, changedCells, newCodes, oldCodes } from './evaluation';
import { CUT, cellAt, codes, directionOf, height, LETTER, MAX_CELLS, startOffset, stride, width } from './grid';
import { cellStake, lineStake } from './stakes';
import { Table } from './table';
import { lengthPenalty, lengthSurcharge, UNENCLOSED, weights } from './weights';

/** One load sees this many cells of a line. */
const SIGHT = 8;
/** Keeps the sum of the floors below the largest stake. */
const HIGHEST_FLOOR = 1 << 21;

/** The codes twice: row by row as in `codes`, and after that column by column, so that words down lie in a row too. */
const sketch = changetype<Table<u8>>(memory.data(2 * MAX_CELLS + 4 * SIGHT) + 2 * SIGHT);
/** A cell's place in the second half of the sketch. */
const turned = changetype<Table<i32>>(memory.data(4 * MAX_CELLS));
/** From a clue cell to the start of its word, in the half where that word lies in a row. */
const sketchOffset = changetype<Table<i32>>(memory.data(4 * 6));
/** The least that a word costs of which this many letters are in sight. */
const lengthFloor = changetype<Table<i32>>(memory.data(4 * (SIGHT + 1)));

function draw(cell: i32, code: i32): void {
  sketch[cell] = <u8>code;
  sketch[turned[cell]] = <u8>code;
}

export function prepareBound(): void {
  const turnedStride = height + 2;
  const half = stride * (height + 4);
  sketch.fillBytes(<u8>CUT, 2 * half);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const cell = cellAt(row, column);
      turned[cell] = half + (column + 1) * turnedStride + row + 1;
      draw(cell, codes[cell]);
    }
  }
  for (let arrow = 0; arrow < 6; arrow++) sketchOffset[arrow] = startOffset[arrow];
  sketchOffset[1] = 1;
  sketchOffset[2] = turnedStride;
  sketchOffset[3] = -turnedStride;
  for (let seen = 0; seen <= SIGHT; seen++) lengthFloor[seen] = HIGHEST_FLOOR;
  for (let length = 0; length <= max(width, height); length++) {
    const seen = min(length, SIGHT);
    lengthFloor[seen] = min(lengthFloor[seen], lengthPenalty[length] + lengthSurcharge[length]);
  }
}

/** For a change that is about to be kept. */
export function sketchChange(): void {
  for (let i = 0; i < changeCount; i++) draw(changedCells[i], newCodes[i]);
}

/** The least that the word costs which starts here. */
function floorOfWordFrom(start: i32): i32 {
  const seen = <i32>ctz(load<u64>(sketch.addressOf(start))) >> 3;
  const unenclosed = i32(seen !== 0) & i32(sketch[start - 1] === LETTER);
  return lengthFloor[seen] + (weights[UNENCLOSED] & -unenclosed);
}

/** The least that the word of a straight arrow costs which ends at this wall. */
function floorOfWordUpTo(wall: i32, straightBit: i32): i32 {
  const seen = <i32>clz(load<u64>(sketch.addressOf(wall - SIGHT))) >> 3;
  return lengthFloor[seen] & -i32((sketch[wall - seen - 1] & straightBit) !== 0);
}

/** Judges the change in hand without making it. Its new clue cells have one arrow each. */
export function isHopeless(): bool {
  const count = changeCount;
  let margin: i64 = 0;
  // New clue cells are drawn without their arrows, so that no word is counted from both of its ends.
  for (let i = 0; i < count; i++) draw(changedCells[i], select<i32>(CUT, LETTER, newCodes[i]));
  for (let i = 0; i < count; i++) {
    const cell = changedCells[i];
    margin -= inline.always(cellStake(cell));
    if (newCodes[i] === LETTER) continue;
    const arrow = ctz(newCodes[i]);
    const direction = directionOf(arrow);
    margin -= inline.always(lineStake(cell + startOffset[arrow], direction)) & -i32(arrow > 1);
    margin += floorOfWordFrom(select<i32>(turned[cell], cell, direction) + sketchOffset[arrow]);
    margin += floorOfWordUpTo(cell, 1) + floorOfWordUpTo(turned[cell], 2);
  }
  for (let i = 0; i < count; i++) draw(changedCells[i], oldCodes[i]);
  return margin >= 0;
}
