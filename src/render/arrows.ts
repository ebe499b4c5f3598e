import { ARROW_SHAPES, type Arrow } from '../mask/arrows.ts';
import { CELL, round } from './drawing.ts';

type Outline = readonly (readonly [inward: number, along: number])[];

// Outlines start on the edge of the word's first cell, and keep its middle free for the letter.
const STRAIGHT: Outline = [
  [0, -5],
  [7.5, 0],
  [0, 5],
];
const BENT: Outline = [
  [0, -0.75],
  [6.25, -0.75],
  [6.25, 4.5],
  [9.25, 4.5],
  [5.5, 11],
  [1.75, 4.5],
  [4.75, 4.5],
  [4.75, 0.75],
  [0, 0.75],
];

/** A bent arrow that enters from the side needs this much room below it. */
export const BEND_ROOM = 13;

function trace(arrow: Arrow): string {
  const { row, column } = ARROW_SHAPES[arrow];
  let [lastX, lastY] = [0, 0];
  const steps = (arrow > 2 ? BENT : STRAIGHT).map(([inward, along]) => {
    const [x, y] = row === 0 ? [inward * column, along] : [along, inward * row];
    const step = `${x - lastX} ${y - lastY}`;
    [lastX, lastY] = [x, y];
    return step;
  });
  return `m${steps[0]}l${steps.slice(1).join(' ')}z`.replaceAll(' -', '-');
}

const traces: Partial<Record<Arrow, string>> = {};

/** How far from the left an arrow crosses the top or bottom edge. It keeps clear of arrows that enter from the sides. */
function offsetAlongEdge(arrow: Arrow, arrows: readonly Arrow[]): number {
  if (arrows.includes(2) && arrows.includes(6)) return arrow === 6 ? 11 : 29;
  return arrow === 2 ? CELL / 2 : 15;
}

/** The arrows of the clue cell at `x`, `y`. `divider` is the depth of the line between two clues. */
export function drawArrows(arrows: readonly Arrow[], x: number, y: number, divider: number): string {
  let path = '';
  arrows.forEach((arrow, place) => {
    const { row, column, down } = ARROW_SHAPES[arrow];
    if (row === 0) {
      const middle = arrows.length === 1 ? CELL / 2 : (divider + place * CELL) / 2;
      const depth = down ? Math.min(Math.max(middle - 4, 5), CELL - BEND_ROOM) : middle;
      path += `M${column > 0 ? x + CELL : x} ${round(y + depth)}`;
    } else {
      path += `M${x + offsetAlongEdge(arrow, arrows)} ${row > 0 ? y + CELL : y}`;
    }
    traces[arrow] ??= trace(arrow);
    path += traces[arrow];
  });
  return path;
}
