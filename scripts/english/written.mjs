import { readLines } from './data.mjs';

const FILES = { fixed: 'clues-fixed', n: 'clues-nouns', v: 'clues-verbs', a: 'clues-adjectives' };

/** The model-written clues, as `{ lemma, part, phrase }`. The part "fixed" is never inflected. */
export const writtenClues = Object.entries(FILES).flatMap(([part, file]) =>
  readLines(file).map((line) => ({ lemma: line.slice(0, line.indexOf(':')), part, phrase: line.slice(line.indexOf(':') + 2) })),
);
