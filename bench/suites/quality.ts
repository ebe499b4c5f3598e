// How good a mask the default search finds in a given time, on one thread, beside the native prototype.
import { generate, score } from '../../src/index.ts';
import { median, type Row } from '../row.ts';
import { freshSeeds, hasShared, openYardstick, readShared, rectangle, type Yardstick } from '../yardsticks.ts';

/** A benchmark's "second" is the time in which the native thesis program scores this many masks of 20×20. */
const EVALUATIONS_PER_SECOND = 170_000;
const SQUARE = rectangle(20, 20);

interface Trial {
  name: string;
  layout: string;
  seconds: number;
  atMost?: number;
}

const cutOut = (width: number, height: number, isCut: (row: number, column: number) => boolean): string =>
  Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => (isCut(row, column) ? '#' : '0')).join(''),
  ).join('\n');

function listTrials(full: boolean): Trial[] {
  const trials: Trial[] = [
    { name: '20×20', layout: SQUARE, seconds: 0.1, atMost: 10_600 },
    { name: '20×20', layout: SQUARE, seconds: 1, atMost: 9600 },
    // No parameter was tuned on these three.
    { name: '17×23', layout: rectangle(17, 23), seconds: full ? 1 : 0.1 },
    {
      name: '26×18 with a picture',
      layout: cutOut(26, 18, (row, column) => row > 5 && row < 12 && column > 8 && column < 17),
      seconds: full ? 1 : 0.1,
    },
    {
      name: '31×29 less a corner',
      layout: cutOut(31, 29, (row, column) => row < 9 && column > 19),
      seconds: full ? 1 : 0.1,
    },
  ];
  if (!full) return trials;
  trials.push({ name: '20×20', layout: SQUARE, seconds: 10, atMost: 9100 });
  if (!hasShared) console.log('  skipped the layouts of appendix B: ../shared is absent');
  for (const [figure, atMost] of hasShared
    ? [
        [1, 5100],
        [3, 15_000],
        [5, 14_700],
        [7, 28_500],
      ]
    : []) {
    trials.push({ name: `B.${figure}`, layout: readShared(`masks/thesis/figB.${figure}.txt`), seconds: 10, atMost });
  }
  return trials;
}

/** The scores of those of the prototype's results that are usable. */
function prototypeScores(pattern: Yardstick, layout: string, seconds: number, seeds: readonly number[]): number[] {
  const pilot = 1_000_000;
  const moves = Math.round((pilot * seconds) / pattern(layout, pilot, 0).seconds);
  return seeds.flatMap((seed) => {
    const { mask, unmatched } = pattern(layout, moves, seed);
    const report = unmatched === 0 ? score(mask) : undefined;
    return report?.valid && report.warnings.length === 0 ? [report.score] : [];
  });
}

export async function run({ full }: { full: boolean }): Promise<Row[]> {
  const thesis = openYardstick('thesis');
  const pattern = openYardstick('pattern');
  const second = thesis
    ? median([1, 2, 3].map((seed) => thesis(SQUARE, 'hillclimb', EVALUATIONS_PER_SECOND, seed).seconds))
    : 1;
  const rows: Row[] = [{ name: 'one "second" below, in real time', value: second, unit: 's' }];
  await generate({ seconds: 0.5, threads: 1 });
  let overrun = 0;
  for (const { name, layout, seconds, atMost } of listTrials(full)) {
    const seeds = freshSeeds(seconds < 10 ? 15 : 5);
    const time = seconds * second;
    const scores: number[] = [];
    for (const seed of seeds) {
      const began = performance.now();
      scores.push((await generate({ layout, seed, seconds: time, threads: 1 })).score);
      overrun = Math.max(overrun, ((performance.now() - began) / 1000 - time) / Math.max(0.02, time / 10));
    }
    const label = `${name}, ${seconds} s`;
    rows.push({
      name: `${label}: median`,
      value: median(scores),
      unit: 'points',
      target: atMost ? { atMost } : undefined,
    });
    if (seconds === 10) rows.push({ name: `${label}: best`, value: Math.min(...scores), unit: 'points' });
    if (!pattern) continue;
    const usable = prototypeScores(pattern, layout, time, seeds);
    const baseline = `${label}: pattern.cpp, ${usable.length} of ${seeds.length} usable`;
    if (usable.length === 0) rows.push({ name: baseline, value: 0, unit: 'masks' });
    else rows.push({ name: baseline, value: median(usable), unit: 'points', target: { atLeast: median(scores) } });
  }
  rows.push({
    name: 'worst overrun of a time limit, as a share of 10% or 20 ms',
    value: overrun,
    unit: '',
    target: { atMost: 1 },
  });
  return rows;
}
