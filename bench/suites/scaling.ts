// What the efforts take, and how the default search scales with the area, on one thread.
import { execFileSync } from 'node:child_process';
import { type GenerateOptions, generate } from '../../src/index.ts';
import { median, type Row } from '../row.ts';
import { freshSeeds } from '../yardsticks.ts';

async function measure(
  runs: number,
  options: GenerateOptions,
): Promise<{ seconds: number; score: number; steps: number }> {
  const results = [];
  for (const seed of freshSeeds(runs)) results.push(await generate({ ...options, seed, threads: 1 }));
  return {
    seconds: median(results.map(({ seconds }) => seconds)),
    score: median(results.map(({ score }) => score)),
    steps: median(results.map(({ steps }) => steps)),
  };
}

/** In a process of its own, with all cores. */
function peakMegabytes(options: GenerateOptions): number {
  const script = `import { generate } from './dist/index.js';
    await generate(${JSON.stringify(options)});
    console.log(process.resourceUsage().maxRSS / 1024);`;
  return Number(execFileSync(process.execPath, ['--input-type=module', '--eval', script], { encoding: 'utf8' }));
}

export async function run({ full }: { full: boolean }): Promise<Row[]> {
  await measure(1, { seconds: 0.5 });
  const draft = await measure(15, { effort: 'draft' });
  const normal = await measure(3, {});
  const rows: Row[] = [
    { name: '20×20, draft: time', value: 1000 * draft.seconds, unit: 'ms' },
    { name: '20×20, draft: median', value: draft.score, unit: 'points' },
    { name: '20×20, normal: time', value: normal.seconds, unit: 's' },
    { name: '20×20, normal: median', value: normal.score, unit: 'points' },
    { name: '20×20, normal: speed', value: normal.steps / normal.seconds, unit: 'steps/s' },
  ];
  for (const style of ['french', 'german'] as const) {
    const styled = await measure(3, { style });
    const name = `steps a second in the ${style} style, with double cells, against the default`;
    rows.push({
      name,
      value: styled.steps / styled.seconds / (normal.steps / normal.seconds),
      unit: 'times',
      target: { atLeast: 0.5 },
    });
  }
  if (!full) return rows;
  const best = await measure(3, { effort: 'best' });
  rows.push(
    { name: '20×20, best: time', value: best.seconds, unit: 's' },
    { name: '20×20, best: median', value: best.score, unit: 'points' },
  );
  for (const side of [64, 200]) {
    const large = await measure(1, { width: side, height: side });
    const areas = (side / 20) ** 2;
    rows.push(
      {
        name: `${side}×${side}, normal: time per cell against 20×20`,
        value: large.seconds / areas / normal.seconds,
        unit: 'times',
        target: { atMost: 1.5 },
      },
      {
        name: `${side}×${side}, normal: score per cell against 20×20`,
        value: large.score / areas / normal.score,
        unit: 'times',
        target: { atMost: 1.1 },
      },
    );
  }
  rows.push({
    name: '256×256, normal, all cores: peak memory',
    value: peakMegabytes({ width: 256 }),
    unit: 'MB',
    target: { atMost: 300 },
  });
  return rows;
}
