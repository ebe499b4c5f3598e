import type { Position } from '../../../index.ts';
import { update } from './store.ts';

export function asSentence(text: string): string {
  // A file's name keeps its spelling.
  const opening = /^[^:]*\.\w+\b/.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1);
  return opening + (/[.?!]$/.test(text) ? '' : '.');
}

export const tell = (text: string): void => update({ notice: { text } });

/** `subject` is what failed, such as the name of a file. */
export function complain(error: unknown, subject?: string): void {
  const { message = String(error), cells } = error as { message?: string; cells?: readonly Position[] };
  update({ notice: { text: subject ? `${subject}: ${message}` : asSentence(message), failed: true, cells } });
}
