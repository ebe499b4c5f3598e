// Keeps slurs, obscenities and what else does not belong in a family puzzle out of answers and clues.
import { memoize, readPackageFile, readWords } from './data.mjs';
import { FORMS, inflect } from './inflect.mjs';
import { linked, sensesOf, synsetOf } from './wordnet.mjs';

const USAGES = /^(obscenity|ethnic slur|disparagement)$/;
const LABELS =
  /\b(offensive (term|name|word|slang)|vulgar (slang|term)|obscene (term|word)|slur\)|derogatory|disparaging (term|name)|pejorative|term of (abuse|disparagement))/i;
const SUBJECTS =
  /\b(sexual|homosexual|genital|copulat|intercourse|prostitut|erotic|pornograph|masturbat|defecat|feces|fecal|excrement|urinat|penis|vagina|testic|anus\b|retard|negro|black (person|man|woman)|subnormal|promiscu|stupid|insane|insanity|lust\b|lewd|buttocks|adulter|loose woman|racial|black doll)/i;
/** No word with one of these in it is wanted, whatever its meaning. */
const ROOTS =
  /fuck|shit|cunt|piss|bitch|whore|slut|nigg|negro|fagg|porn|wank|^arse(?!n)|cocksuck|dickh|assh|crapp|bastard|bugger|^turd|dildo|orgas|erotic|sex(?!t)|sodom|masturb|damn/;

const listed = [...JSON.parse(readPackageFile('naughty-words/en.json')), ...readWords('unwanted')];
const PHRASES = new RegExp(`\\b(${listed.filter((entry) => /^[a-z]+( [a-z]+)+$/.test(entry)).join('|')})\\b`);
const unwanted = new Set(listed.flatMap((word) => [...FORMS.v, 'plural'].map((form) => inflect(word, form))));

const isLabelled = memoize(
  (synset) =>
    LABELS.test(synset.gloss) || linked(synset, ';u').some(({ words }) => words.some((word) => USAGES.test(word))),
);

export const isUnwantedWord = (word) => unwanted.has(word) || ROOTS.test(word);

export const isUnwantedSense = (synset) => isLabelled(synset) || SUBJECTS.test(synset.gloss.split('"')[0]);

/** Whether WordNet marks any sense of a word as offensive. Only a written clue lets such a word in. */
export const hasOffensiveSense = memoize((lemma) => sensesOf(lemma).some(({ id }) => isLabelled(synsetOf(id))));

export function isUnwantedClue(clue) {
  const words = clue.toLowerCase().match(/[a-z]+/g) ?? [];
  return words.some(isUnwantedWord) || PHRASES.test(words.join(' '));
}
