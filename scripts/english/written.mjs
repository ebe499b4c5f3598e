import { readLines } from './data.mjs';

/** The model-written clues, as `{ lemma, part, phrase }`. The part "f" is fixed: it is never inflected. */
export const writtenClues = readLines('clues').flatMap((line) => {
  const [, lemma, clues] = /^(\w+): (.*)$/.exec(line);
  return clues.split('; ').map((clue) => ({ lemma, part: clue[0], phrase: clue.slice(2) }));
});
