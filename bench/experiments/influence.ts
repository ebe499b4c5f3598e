// Figure 3.11: how far the influence of one cell reaches. The thesis draws it as maps; this plots it by distance.
import { arrowBit } from '../../src/mask/arrows.ts';
import { LETTER } from '../../src/mask/grid.ts';
import { plot } from '../plot.ts';
import { climbMany } from './climbs.ts';
import { type Figure, type Lab, sum, summarize, whole } from './lab.ts';

const SIDE = 17;
const PATIENCE = 3000;
const MASKS_PER_RUN = 300;
/** To have enough cases, each cell of the middle 3×3 serves as the marked one. */
const MARKED = [7, 8, 9].flatMap((row) => [7, 8, 9].map((column) => row * SIDE + column));
const DISTANCES = [1, 2, 3, 4, 5, 6];
const DIRECTIONS = { 'to the right': 1, 'to the left': -1, below: SIDE, above: -SIDE };

/** For each direction and distance: how much likelier a letter is there if the marked cell has arrow 1, in points. */
function measure(count: number, seed: number): number[][] {
  const masks = climbMany(count, SIDE, PATIENCE, seed).map(({ codes }) => codes);
  const letterShare = (index: number): number => masks.filter((codes) => codes[index] === LETTER).length / count;
  const cases = MARKED.flatMap((marked) =>
    masks.filter((codes) => codes[marked] === arrowBit(1)).map((codes) => ({ codes, marked })),
  );
  const surplus = (offset: number): number =>
    sum(cases.map(({ codes, marked }) => Number(codes[marked + offset] === LETTER) - letterShare(marked + offset)));
  return Object.values(DIRECTIONS).map((step) =>
    DISTANCES.map((distance) => (100 * surplus(step * distance)) / Math.max(1, cases.length)),
  );
}

export async function influence(lab: Lab): Promise<Figure> {
  const count = lab.scaled(MASKS_PER_RUN);
  const runs = await lab.repeat({ experiment: 'influence', count }, (seed) => measure(count, seed));
  const series = Object.keys(DIRECTIONS).map((name, direction) => ({
    name,
    marks: true,
    points: DISTANCES.map((distance, i) =>
      summarize(
        distance,
        runs.map((run) => run[direction][i]),
      ),
    ),
  }));
  const svg = plot({
    title: 'Letters near a clue cell with arrow 1',
    subtitle: `${SIDE}×${SIDE}, mean and standard deviation of ${runs.length} runs of ${whole(count)} valid masks`,
    x: { label: 'distance in cells' },
    y: { label: 'change in the share of letters, in points' },
    series,
  });
  return {
    svg,
    findings: series.map(({ name, points }) => `${name}: ${points.map(({ y }) => y.toFixed(1)).join(', ')}`),
  };
}
