import type { Mask, Position } from './mask.ts';
import type { Word } from './words.ts';

export interface Entry extends Word {
  /** The letters of its cells, joined. Empty where a file gives none. */
  readonly answer: string;
  /** Plain text. Empty where the word list has none. */
  readonly clue: string;
}

/** A mask whose letter cells hold their letters, with one entry for each arrow. */
export interface Puzzle {
  readonly mask: Mask;
  readonly entries: readonly Entry[];
  readonly title?: string;
  readonly author?: string;
  /** The numbered cells that spell the solution word, in order. */
  readonly solution?: { readonly word: string; readonly cells: readonly Position[] };
}
