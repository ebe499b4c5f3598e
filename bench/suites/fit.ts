import { fit as fitStyle } from '../../src/fit.ts';
import type { Mask } from '../../src/mask/mask.ts';
import type { Style } from '../../src/rules/style.ts';
import { appendixMasks, half, publishedMasks } from '../fit/examples.ts';
import { freshMasks, judgeMasks } from '../fit/fresh-masks.ts';
import { INVENTED_STYLE, rectangles } from '../fit/invented.ts';
import type { Row } from '../row.ts';
import { hasShared, SHARED } from '../yardsticks.ts';

const SEED = 7001;

interface Trial {
  readonly name: string;
  readonly examples: readonly Mask[];
  /** What fresh masks are compared with. */
  readonly real: readonly Mask[];
  /** How many fresh masks to make on each real one's layout. */
  readonly repeats: number;
}

async function inventedTrial(): Promise<Trial> {
  const results = await freshMasks(rectangles(60), { style: INVENTED_STYLE, effort: 'draft', seed: SEED });
  const masks = results.map(({ mask }) => mask);
  return { name: 'invented', examples: half(masks, 0), real: half(masks, 1), repeats: 1 };
}

function publishedTrials(): Trial[] {
  if (!hasShared) {
    console.log(`  skipped the published masks: they need ${SHARED}`);
    return [];
  }
  const french = publishedMasks('french');
  return [
    { name: 'French', examples: half(french, 0), real: half(french, 1), repeats: 1 },
    { name: 'appendix B', examples: appendixMasks(), real: appendixMasks(), repeats: 3 },
  ];
}

async function timedFit(name: string, examples: readonly Mask[], full: boolean): Promise<{ style: Style; time: Row }> {
  const began = performance.now();
  const effort = full ? 'normal' : 'draft';
  const { style } = await fitStyle(examples, { seed: SEED, effort });
  const value = (performance.now() - began) / 1000;
  const time: Row = {
    name: `${name}: ${effort} fit of ${examples.length} masks`,
    value,
    unit: 's',
    target: { atMost: 60 },
  };
  return { style, time };
}

async function measure({ name, examples, real, repeats }: Trial, full: boolean): Promise<Row[]> {
  const { style, time } = await timedFit(name, examples, full);
  const rows = [time];
  const layouts = Array.from({ length: repeats }, () => real).flat();
  for (const effort of full ? (['draft', 'normal'] as const) : (['draft'] as const)) {
    const results = await freshMasks(layouts, { style, effort, seed: SEED + 1000 });
    for (const row of judgeMasks(results, real, examples)) {
      const value = Math.abs(row.generated - row.examples);
      const unit = row.unit === '%' ? 'points off' : '';
      rows.push({ name: `${name}, ${effort}: ${row.feature}`, value, unit, target: { atMost: row.tolerance } });
    }
  }
  return rows;
}

/** Fits styles, and compares fresh masks with real ones. Without `full`, at draft effort only. */
export async function run({ full }: { full: boolean }): Promise<Row[]> {
  const rows: Row[] = [];
  for (const trial of [...publishedTrials(), await inventedTrial()]) rows.push(...(await measure(trial, full)));
  if (full && hasShared) rows.push((await timedFit('French', publishedMasks('french'), full)).time);
  return rows;
}
