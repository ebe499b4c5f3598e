// Finds clues that hold their answer, its stem or a part of it.
import { wordsIn } from './data.mjs';
import { FORMS, inflect } from './inflect.mjs';
import { linkedWords, sensesOf, synsetOf } from './wordnet.mjs';

const SMALL_WORDS = wordsIn('the and for not one who its');
const SUFFIX = /(?:ations?|ically|ities|ments?|ness|able|ible|ance|ence|ical|less|ings?|ions?|ity|ive|ous|ful|ize|ism|ist|ies|ied|ily|ers?|ors?|est|al|ic|ed|es|ly|[esy])$/;

function stemOf(word) {
  const stem = word.replace(SUFFIX, '').replace(/(..)([^lsf])\2$/, '$1$2');
  return stem.length >= 3 ? stem : word;
}

function overlaps(answer, word) {
  if (word.length < 3 || SMALL_WORDS.has(word)) return false;
  const stem = stemOf(word);
  if (stem.length > 3 ? answer.includes(stem) : answer.startsWith(stem) || answer.endsWith(word)) return true;
  return word.startsWith(stemOf(answer)) || word.slice(0, 5) === answer.slice(0, 5);
}

const families = new Map();

/** A word's inflections and derivatives, which need not look like it: "sang" and "song" for "sing". */
function familyOf(lemma) {
  if (!families.has(lemma)) {
    const derived = sensesOf(lemma).flatMap(({ id }) => linkedWords(synsetOf(id), lemma, '+').map(({ word }) => word));
    const forms = (word) => [...FORMS.v, 'plural'].map((form) => inflect(word, form));
    families.set(lemma, new Set([...new Set([lemma, ...derived])].flatMap(forms)));
  }
  return families.get(lemma);
}

export function givesAway(clue, answer, lemma) {
  const text = clue.toLowerCase();
  const letters = text.replace(/[^a-z]/g, '');
  if (text.includes(answer) || (answer.length > 3 && letters.includes(answer))) return true;
  if (lemma.length > 2 && text.includes(lemma)) return true;
  const words = text.match(/[a-z]+/g) ?? [];
  return words.some((word) => overlaps(answer, word) || overlaps(lemma, word) || familyOf(lemma).has(word));
}
