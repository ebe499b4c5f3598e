import { positionOf } from '../mask/grid.ts';
import { isClueCell, type Mask, type Position } from '../mask/mask.ts';
import { box, CELL, type Part, type Shape } from './drawing.ts';

/** The local score at which each shade begins. The scale is fixed, so that pictures can be compared. */
const SHADES: readonly (readonly [from: number, part: Part])[] = [
  [1200, 'heat-6'],
  [600, 'heat-5'],
  [300, 'heat-4'],
  [150, 'heat-3'],
  [75, 'heat-2'],
  [20, 'heat-1'],
];
const REWARD = -20;

/** A clue cell keeps a frame of its own colour, so that the mask still shows. */
const CLUE_FRAME = 11;

export function drawHeat(mask: Mask, localScores: ArrayLike<number>): Shape[] {
  const paths = new Map<Part, string>();
  mask.cells.forEach((cell, index) => {
    const score = localScores[index];
    const part = score <= REWARD ? 'reward' : SHADES.find(([from]) => score >= from)?.[1];
    if (part === undefined || cell === '#') return;
    const [row, column] = positionOf(mask, index);
    const inset = isClueCell(cell) ? CLUE_FRAME : 0;
    const side = CELL - 2 * inset;
    paths.set(part, (paths.get(part) ?? '') + box(column * CELL + inset, row * CELL + inset, side, side));
  });
  return Array.from(paths, ([part, path]) => ({ part, path }));
}

type Marked = readonly { readonly cell: Position }[];

/** A cross for a violation and a triangle for a warning: they differ in shape, not in colour. */
export function drawMarks(violations: Marked, warnings: Marked): Shape[] {
  const middles = (marked: Marked): Set<string> =>
    new Set(marked.map(({ cell: [row, column] }) => `M${(column + 0.5) * CELL} ${(row + 0.5) * CELL}`));
  const crossed = middles(violations);
  const crosses = Array.from(crossed, (middle) => `${middle}m-7-7l14 14m0-14l-14 14`).join('');
  const triangles = Array.from(middles(warnings), (middle) =>
    crossed.has(middle) ? '' : `${middle}m0-8l8 14h-16z`,
  ).join('');
  return [
    { part: 'halo', path: crosses + triangles },
    { part: 'violation', path: crosses },
    { part: 'warning', path: triangles },
  ];
}
