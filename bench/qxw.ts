// Qxw, a native filler to measure against.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { toGrid } from '../src/mask/grid.ts';
import type { Mask } from '../src/mask/mask.ts';
import { findWords } from '../src/mask/words.ts';

/** Debian puts it among the games, which are not on every path. */
export const QXW = [...(process.env.PATH ?? '').split(delimiter), '/usr/games']
  .map((folder) => join(folder, 'qxw'))
  .find(existsSync);

/** A deck names the cells of one word a line. Qxw's defaults stay: no word twice, and its best guess first. */
export function deckOf(mask: Mask): string {
  return findWords(toGrid(mask))
    .map(({ cells }) => `${cells.map(([row, column]) => `r${row}c${column}`).join(' ')}\n`)
    .join('');
}

/** Settings such as NODE_OPTIONS and NODE_EXTRA_CA_CERTS can double the time that Node takes to start. */
const PLAIN_ENVIRONMENT = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

/** The milliseconds from a program's start to its end, or Infinity if it fails or takes longer than `seconds`. */
export function timeProgram(program: string, args: readonly string[], seconds: number): number {
  const began = performance.now();
  const { status } = spawnSync(program, args, { timeout: seconds * 1000, stdio: 'ignore', env: PLAIN_ENVIRONMENT });
  return status === 0 ? performance.now() - began : Infinity;
}
