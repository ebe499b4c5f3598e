import type { Mask } from '../index.ts';

/** A 40 by 40 mask is drawn at every report of a search, and the largest about once a second. */
const CELLS_PER_MS = 50;

/** Passes on a search's masks no faster than a page can draw them with time to spare. */
export function paced(draw: (mask: Mask) => void): (mask: Mask) => void {
  let due = 0;
  return (mask) => {
    if (performance.now() < due) return;
    due = performance.now() + mask.cells.length / CELLS_PER_MS;
    draw(mask);
  };
}
