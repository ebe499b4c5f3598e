import { areaOf, CUT, FREE, type Grid, toMask } from '../mask/grid.ts';
import type { Mask } from '../mask/mask.ts';
import type { Example } from './examples.ts';

export interface Layout {
  readonly mask: Mask;
  /** The cells that are not cut out. */
  readonly area: number;
  /** False for a window of a larger example. */
  readonly whole: boolean;
  /** The first example with this shape. */
  readonly example: number;
}

/** Larger examples are stood in for by a window of this side, so that a round's work is bounded. */
const WINDOW = 56;

function windowAt(grid: Grid, top: number, left: number): Grid {
  const [width, height] = [Math.min(WINDOW, grid.width - left), Math.min(WINDOW, grid.height - top)];
  const codeOf = (_: unknown, i: number): number =>
    grid.codes[(top + Math.floor(i / width)) * grid.width + left + (i % width)];
  return { width, height, codes: Uint8Array.from({ length: width * height }, codeOf) };
}

function fullestWindow(grid: Grid): Grid {
  let fullest = windowAt(grid, 0, 0);
  for (let top = 0; top < grid.height; top += WINDOW) {
    for (let left = 0; left < grid.width; left += WINDOW) {
      const other = windowAt(grid, top, left);
      if (areaOf(other) > areaOf(fullest)) fullest = other;
    }
  }
  return fullest;
}

/** The layout to generate on for an example. Examples of one shape share theirs through `known`. */
export function layoutOf({ grid, index }: Example, known: Map<string, Layout>): Layout {
  const shape = areaOf(grid) > WINDOW * WINDOW ? fullestWindow(grid) : grid;
  const mask = toMask({ ...shape, codes: shape.codes.map((code) => (code === CUT ? CUT : FREE)) });
  const key = `${mask.width}${mask.cells.join('')}`;
  const layout = known.get(key) ?? { mask, area: areaOf(shape), whole: shape === grid, example: index };
  known.set(key, layout);
  return layout;
}
