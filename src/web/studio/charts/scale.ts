import type { Point } from '../state/store.ts';

export interface Scale {
  /** From 0 at the low end to 1 at the high end. */
  place(value: number): number;
  readonly ticks: readonly number[];
}

/** A step of 1, 2 or 5 times a power of ten that is at least this large. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

export function linearScale(low: number, high: number, mostTicks: number): Scale {
  const span = high - low || 1;
  const step = roundStep(span / mostTicks);
  const ticks: number[] = [];
  for (let n = Math.ceil(low / step); n * step <= low + span; n++) ticks.push(n * step);
  return { place: (value) => (value - low) / span, ticks };
}

/**
 * A search starts many times worse than it ends, which would flatten all that matters. So the scale leaves out what
 * came before the first tenth of each run, and curves enter from the top.
 */
export function scoreScale(curves: readonly (readonly Point[])[], mostTicks: number): Scale {
  const scores = curves.flatMap((curve) => curve.slice(Math.floor(curve.length / 10)).map(([, score]) => score));
  const low = Math.min(...scores);
  // In a race, the slowest starter must not squeeze the finish either.
  const lastPlace = Math.max(...curves.map((curve) => curve[curve.length - 1][1]));
  const ceiling = curves.length > 1 ? lastPlace + Math.max((lastPlace - low) / 2, Math.abs(low) / 5) : Infinity;
  const high = Math.min(ceiling, Math.max(...scores));
  const margin = Math.max((high - low) * 0.1, 10);
  return linearScale(low - margin, high + margin, mostTicks);
}
