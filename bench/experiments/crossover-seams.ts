// Figure 3.12: the longer the seam between two parents, the worse their child.
import { Hillclimber } from '../../src/engine/hillclimb.ts';
import { DEFAULTS } from '../../src/search/thesis/parameters.ts';
import { plot } from '../plot.ts';
import { climbMany } from './climbs.ts';
import { describe, type Figure, type Lab, sum, summarize, whole } from './lab.ts';
import { emptySquare } from './traces.ts';

const SIDE = 20;
const PATIENCE = 10_000;
const MASKS_PER_RUN = 60;
/** The parents alternate in blocks of this height and width. */
const BLOCKS = [
  [20, 10],
  [10, 10],
  [20, 4],
  [5, 5],
  [2, 2],
  [1, 1],
];

const seamOf = ([height, width]: number[]): number => SIDE * (SIDE / height + SIDE / width - 2);

function measure(count: number, seed: number) {
  const parents = climbMany(count, SIDE, PATIENCE, seed);
  const scorer = new Hillclimber(emptySquare(SIDE), DEFAULTS.hillclimb);
  scorer.start({ codes: parents[0].codes, seed, steps: 0 });
  const child = new Uint8Array(SIDE * SIDE);
  const patterns = BLOCKS.map(([height, width]) => {
    const fromFirst = child.map(
      (_, index) => (Math.floor(index / SIDE / height) + Math.floor((index % SIDE) / width)) % 2,
    );
    let total = 0;
    let successes = 0;
    for (const first of parents) {
      for (const second of parents.filter((parent) => parent !== first)) {
        for (let i = 0; i < child.length; i++) child[i] = (fromFirst[i] ? first : second).codes[i];
        const score = scorer.score(child);
        total += score;
        if (score < Math.min(first.score, second.score)) successes++;
      }
    }
    return { mean: total / (count * (count - 1)), successes };
  });
  scorer.close();
  return { parents: sum(parents.map(({ score }) => score)) / count, patterns };
}

export async function crossoverSeams(lab: Lab): Promise<Figure> {
  const count = Math.max(2, lab.scaled(MASKS_PER_RUN));
  const runs = await lab.repeat({ experiment: 'seams', count }, (seed) => measure(count, seed));
  const tries = whole(runs.length * count * (count - 1));
  const parents = runs.map((run) => run.parents);
  const means = BLOCKS.map((_, i) => runs.map(({ patterns }) => patterns[i].mean));
  const svg = plot({
    title: 'Crossover without repair',
    subtitle: `20×20, mean and standard deviation of ${runs.length} runs, ${tries} pairs of parents in all`,
    x: { label: 'length of the seam in cell sides', log: true },
    y: { label: 'score', min: 0 },
    series: [
      { name: 'children', marks: true, points: BLOCKS.map((block, i) => summarize(seamOf(block), means[i])) },
      { name: 'parents', dashed: true, points: BLOCKS.map((block) => summarize(seamOf(block), parents)) },
    ],
  });
  const findings = BLOCKS.map((block, i) => {
    const successes = sum(runs.map(({ patterns }) => patterns[i].successes));
    return `seam of ${seamOf(block)}: ${describe(means[i])}; ${successes} of ${tries} better than both parents`;
  });
  return { svg, findings: [`parents: ${describe(parents)}`, ...findings] };
}
