// Scratch space for the graph searches.
import { Table } from '../common/table';
import { AREA, CELLS } from './geometry';

export const marks = changetype<Table<u32>>(memory.data(CELLS * 4, 16));
export const queue = changetype<Table<i32>>(memory.data(AREA * 4, 16));

let lastMark: u32 = 0;

/** The first of `count` values in a row that no cell is marked with. */
export function freshMarks(count: u32): u32 {
  if (lastMark > u32.MAX_VALUE - count) {
    memory.fill(marks.addressOf(0), 0, CELLS * 4);
    lastMark = 0;
  }
  lastMark += count;
  return lastMark - count + 1;
}
