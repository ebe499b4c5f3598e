import type { Mask, Position, Word } from '../../../index.ts';
import type { Entry, Puzzle } from '../../../puzzle.ts';
import { cellAt, isLetter, samePosition } from './cells.ts';
import { reportOn } from './report.ts';
import type { Work } from './work.ts';

export const clueKey = ({ clueCell, arrow }: Word): string => `${clueCell.join()},${arrow}`;

/** Empty until every cell of the word has its letter. */
export function answerOf(mask: Mask, { cells }: Word): string {
  const letters = cells.map((position) => cellAt(mask, position));
  return letters.every(isLetter) ? letters.join('') : '';
}

function entriesOf({ mask, style, clues }: Work): Entry[] {
  return reportOn(mask, style).words.map((word) => ({
    ...word,
    answer: answerOf(mask, word),
    clue: clues[clueKey(word)] ?? '',
  }));
}

export function toPuzzle(work: Work): Puzzle {
  const { mask, title, author, solution } = work;
  const stillSpelt = solution?.cells.map((position) => cellAt(mask, position)).join('') === solution?.word;
  return { mask, entries: entriesOf(work), title, author, solution: stillSpelt ? solution : undefined };
}

export function cluesOf(entries: readonly Entry[]): Work['clues'] {
  return Object.fromEntries(entries.filter(({ clue }) => clue).map((entry) => [clueKey(entry), entry.clue]));
}

/** Puts in another mask, filled or not. An answer that stays keeps the clue that it had. */
export function withMask(work: Work, mask: Mask, filled: readonly Entry[] = []): Work {
  const before = Object.keys(work.clues).length > 0 ? entriesOf(work).filter(({ answer, clue }) => answer && clue) : [];
  const known = new Map([...filled, ...before].map(({ answer, clue }) => [answer, clue]));
  const next = { ...work, mask, clues: {}, solution: undefined };
  if (known.size === 0) return next;
  return {
    ...next,
    clues: cluesOf(entriesOf(next).map((entry) => ({ ...entry, clue: known.get(entry.answer) ?? '' }))),
  };
}

/** The words that pass through a letter cell, or that a clue cell defines. */
export function wordsAt(words: readonly Word[], position: Position): Word[] {
  const isHere = (cell: Position): boolean => samePosition(cell, position);
  return words.filter(({ clueCell, cells }) => isHere(clueCell) || cells.some(isHere));
}
