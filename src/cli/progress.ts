import { harmless } from '../render/terminal-text.ts';

const BAR_WIDTH = 20;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

let lastDrawn: number | undefined;
let shown = false;

/** Callers can spare themselves the work of reporting where nobody sees it. */
export const showsProgress = (): boolean => process.stderr.isTTY === true && process.env.TERM !== 'dumb';

/** Redraws the line on a terminal, ten times a second at most. Work that ends sooner shows none. */
export function showProgress(fraction: number, text: string): void {
  if (!showsProgress()) return;
  const now = performance.now();
  lastDrawn ??= now;
  if (now - lastDrawn < REDRAW_MS) return;
  lastDrawn = now;
  const share = Math.min(1, Math.max(0, fraction || 0));
  const bar = '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
  const line = `${bar} ${String(Math.floor(share * 100)).padStart(3)}%  ${harmless(text)}`;
  // A line that wraps could not be cleared.
  process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  shown = true;
}

export function clearProgress(): void {
  if (shown) process.stderr.write(CLEAR_LINE);
  shown = false;
}
