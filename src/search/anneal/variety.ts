import { FREE, type Grid } from '../../mask/grid.ts';
import { Random } from '../random.ts';
import type { SearchRequest } from '../types.ts';

/** Layouts of up to about this many cells have so few good masks that searches meet at the same ones. */
const CROWDED_AREA = 100;
const STRENGTH = 0.06;

/** A charge for each free cell, evenly drawn from minus to plus `amplitude`. */
export function drawBias({ codes }: Grid, amplitude: number, random: Random): Int32Array | undefined {
  if (amplitude < 1) return undefined;
  return Int32Array.from(codes, (code) => (code === FREE ? Math.round((2 * random.unit() - 1) * amplitude) : 0));
}

/** Later masks of a batch get a stronger bias, because the best masks are taken by then. The first gets none. */
export function varietyBias({ problem, seed, index }: SearchRequest, temperature: number): Int32Array | undefined {
  const area = problem.template.codes.reduce((count, code) => count + Number(code === FREE), 0);
  const crowding = CROWDED_AREA / Math.max(area, CROWDED_AREA / 4);
  const amplitude = STRENGTH * temperature * (32 - Math.clz32(index)) * crowding * crowding;
  return drawBias(problem.template, Math.max(amplitude, problem.rules.variety), new Random(seed, ~index));
}
