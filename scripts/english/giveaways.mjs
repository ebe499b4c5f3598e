// Finds clues that hold their answer, its stem or a part of it.
import { memoize, wordsIn } from './data.mjs';
import { FORMS, inflect } from './inflect.mjs';
import { linkedWords, sensesOf, synsetOf } from './wordnet.mjs';

const SMALL_WORDS = wordsIn('the and for not one who its');
const SUFFIX =
  /(?:ations?|ically|ities|ments?|ness|able|ible|ance|ence|ical|less|ings?|ions?|ity|ive|ous|ful|ize|ism|ist|ies|ied|ily|ers?|ors?|est|al|ic|ed|es|ly|[esy])$/;

const stemOf = memoize((word) => {
  const stem = word.replace(SUFFIX, '').replace(/(..)([^lsf])\2$/, '$1$2');
  return stem.length >= 3 ? stem : word;
});

const consonantsOf = (word) => word.replace(/[aeiouy]/g, '');

function overlaps(answer, word) {
  if (word.length < 3 || SMALL_WORDS.has(word)) return false;
  const stem = stemOf(word);
  if (stem.length > 3 ? answer.includes(stem) : answer.startsWith(stem) || answer.endsWith(word)) return true;
  if (word.startsWith(stemOf(answer))) return true;
  // "Overhand" for "overarm", and other spellings such as "pendent" for "pendant".
  return (
    word.length > 5 &&
    answer.length > 5 &&
    (word.slice(0, 4) === answer.slice(0, 4) || consonantsOf(word) === consonantsOf(answer))
  );
}

const formsOf = memoize((word) => [...FORMS.v, 'plural'].map((form) => inflect(word, form)));

/** A word's inflections and derivatives, which need not look like it: "sang" and "song" for "sing". */
const familyOf = memoize((lemma) => {
  const derived = sensesOf(lemma).flatMap(({ id }) => linkedWords(synsetOf(id), lemma, '+').map(({ word }) => word));
  return [...new Set([lemma, ...derived])].flatMap(formsOf);
});

export function givesAway(clue, answer, lemma) {
  const text = clue.toLowerCase();
  if (text.replace(/[^a-z]/g, answer.length > 3 ? '' : ' ').includes(answer)) return true;
  if (lemma.length > 2 && text.includes(lemma)) return true;
  const words = text.match(/[a-z]+/g) ?? [];
  return words.some((word) => overlaps(answer, word) || overlaps(lemma, word) || familyOf(lemma).includes(word));
}
