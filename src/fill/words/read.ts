import { toCells } from './spelling.ts';
import { DEFAULT_SCORE, type WordList } from './word-list.ts';

type Content = string | Uint8Array;
type OneList = Content | { readonly name: string; readonly content: Content };

/** The text or bytes of a list, with a name for messages if you like, or an array of such lists. */
export type WordListInput = OneList | readonly OneList[];

export interface ReadOptions {
  readonly language?: string;
  readonly minScore?: number;
}

export function readWordList(input: WordListInput, { language, minScore = -Infinity }: ReadOptions = {}): WordList {
  const alphabet: string[] = [];
  const seen = new Set<string>();
  const groups: { letters: number[]; score: number; clue: string }[][] = [];
  for (const list of [input].flat()) {
    const content = typeof list === 'object' && 'content' in list ? list.content : list;
    for (const line of (typeof content === 'string' ? content : new TextDecoder().decode(content)).split(/\r?\n/)) {
      const [word, score = DEFAULT_SCORE, clue = ''] = line.split(';');
      if (!/^[\p{L} '-]{2,}$/u.test(word) || Number(score) < minScore) continue;
      const cells = toCells(word, language);
      if (seen.has(cells.join(''))) continue;
      seen.add(cells.join(''));
      const letters = cells.map((cell) => (alphabet.includes(cell) ? alphabet.indexOf(cell) : alphabet.push(cell) - 1));
      groups[cells.length] ??= [];
      groups[cells.length].push({ letters, score: Number(score), clue });
    }
  }
  const byLength = Array.from(groups, (group = []) => {
    group.sort((a, b) => b.score - a.score);
    return {
      count: group.length,
      letters: Uint8Array.from(group.flatMap((word) => word.letters)),
      scores: Float32Array.from(group, (word) => word.score),
      clues: group.map((word) => word.clue),
    };
  });
  return { language, alphabet, size: seen.size, byLength, skipped: { count: 0, first: [] }, notices: [] };
}
