import { harmless } from '../render/terminal-text.ts';
import { clearProgress } from './progress.ts';

/** One line on standard error. */
export function say(line: string): void {
  clearProgress();
  process.stderr.write(`${harmless(line)}\n`);
}

export function warn(line: string): void {
  say(`warning: ${line}`);
}

/** "1 mask", "2,000 masks". */
export const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

/** A whole number with commas. `toLocaleString` would spend milliseconds on loading its tables. */
export const grouped = (value: number): string => String(Math.round(value)).replace(/\B(?=(\d{3})+$)/g, ',');
