// Score against time for all four algorithms at 20×20, as figures and as a chart.
import { mkdirSync, writeFileSync } from 'node:fs';
import { type GenerateOptions, generate, type Result } from '../../src/index.ts';
import { plot, type Series } from '../plot.ts';
import { median, type Row } from '../row.ts';
import { freshSeeds } from '../yardsticks.ts';

const ALGORITHMS = ['anneal', 'memetic', 'hillclimb', 'genetic'] as const;
const MEMETIC_EVALUATIONS = 20_000_000;
const CHART = 'build/bench/race.svg';

async function runEach(runs: number, options: GenerateOptions): Promise<Result[]> {
  const results: Result[] = [];
  for (const seed of freshSeeds(runs)) results.push(await generate({ ...options, seed, threads: 1 }));
  return results;
}

const medianOf = (results: readonly Result[], key: 'score' | 'seconds'): number =>
  median(results.map((result) => result[key]));

/** Doubles anneal's budget until its median is as good as that of the thesis' best algorithm at the thesis' budget. */
async function timeToMatchMemetic(runs: number): Promise<Row[]> {
  const memetic = await runEach(runs, { algorithm: 'memetic', steps: MEMETIC_EVALUATIONS });
  let anneal = await runEach(15, { steps: 10_000 });
  for (let steps = 20_000; medianOf(anneal, 'score') > medianOf(memetic, 'score'); steps *= 2)
    anneal = await runEach(15, { steps });
  return [
    { name: 'memetic, 20 million evaluations: median', value: medianOf(memetic, 'score'), unit: 'points' },
    { name: 'memetic, 20 million evaluations: time', value: medianOf(memetic, 'seconds'), unit: 's' },
    { name: 'anneal, to the same median: time', value: 1000 * medianOf(anneal, 'seconds'), unit: 'ms' },
    {
      name: 'anneal is sooner by',
      value: medianOf(memetic, 'seconds') / medianOf(anneal, 'seconds'),
      unit: 'times',
      target: { atLeast: 50 },
    },
  ];
}

export async function run({ full }: { full: boolean }): Promise<Row[]> {
  const times = full ? [0.01, 0.03, 0.1, 0.3, 1, 3] : [0.01, 0.03, 0.1, 0.3, 1];
  const runs = full ? 5 : 3;
  const rows: Row[] = [];
  const series: Series[] = [];
  for (const algorithm of ALGORITHMS) {
    await runEach(1, { algorithm, seconds: 0.3 });
    const points = [];
    for (const seconds of times) {
      const scores = (await runEach(runs, { algorithm, seconds })).map(({ score }) => score);
      points.push({ x: seconds, y: median(scores), low: Math.min(...scores), high: Math.max(...scores) });
      rows.push({ name: `${algorithm}, ${seconds} s: median`, value: median(scores), unit: 'points' });
    }
    series.push({ name: algorithm, points, marks: true });
  }
  const chart = plot({
    title: 'Score against time, 20×20',
    subtitle: `One thread. Median and range of ${runs} runs. Lower is better.`,
    x: { label: 'seconds', log: true },
    y: { label: 'score', min: 8000, max: 32_000 },
    series,
  });
  mkdirSync('build/bench', { recursive: true });
  writeFileSync(CHART, chart);
  console.log(`  wrote ${CHART}`);
  return [...rows, ...(await timeToMatchMemetic(runs))];
}
