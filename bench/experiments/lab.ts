import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import type { Point } from '../plot.ts';

export const FOLDER = 'build/experiments';

export interface Figure {
  svg: string;
  /** Lines for the terminal. */
  findings: string[];
}

interface Settings {
  runs: number;
  /** Multiplies the thesis' numbers of evaluations and of masks. */
  scale: number;
  /** Takes over the runs that an earlier call has finished. */
  resume: boolean;
}

/** Repeats measurements with the seeds 1, 2, 3 and so on. Figures that need the same runs share them. */
export class Lab {
  readonly settings: Settings;
  private readonly fresh = new Set<string>();

  constructor(settings: Settings) {
    this.settings = settings;
  }

  scaled(amount: number): number {
    return Math.ceil(amount * this.settings.scale);
  }

  /** `setup` must hold all that the measurement depends on, but for the seed. */
  async repeat<Data>(setup: object, measure: (seed: number) => Data | Promise<Data>): Promise<Data[]> {
    const results: Data[] = [];
    for (let seed = 1; seed <= this.settings.runs; seed++) {
      const file = `${FOLDER}/runs/${createHash('sha1').update(JSON.stringify(setup)).digest('hex')}-${seed}.json`;
      if (!this.fresh.has(file) && !(this.settings.resume && existsSync(file))) {
        writeFileSync(`${file}.part`, JSON.stringify({ version: 1, setup, seed, data: await measure(seed) }));
        renameSync(`${file}.part`, file);
        this.fresh.add(file);
      }
      results.push(JSON.parse(readFileSync(file, 'utf8')).data);
    }
    return results;
  }
}

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export const whole = (value: number): string => Math.round(value).toLocaleString('en');

/** The mean, in a band of one standard deviation. */
export function summarize(x: number, values: readonly number[]): Required<Point> {
  const y = sum(values) / values.length;
  const deviation = Math.sqrt(sum(values.map((value) => (value - y) ** 2)) / Math.max(1, values.length - 1));
  return { x, y, low: y - deviation, high: y + deviation };
}

export function describe(values: readonly number[]): string {
  const { y, high } = summarize(0, values);
  return `${whole(y)} ± ${whole(high - y)} (${whole(Math.min(...values))} to ${whole(Math.max(...values))})`;
}
