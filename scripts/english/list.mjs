// Gives every word of the vocabulary its best clue and a score, and leaves out the words that get no clue.
import { candidatesFor } from './candidates.mjs';
import { memoize } from './data.mjs';
import { givesAway } from './giveaways.mjs';
import { FORMS, inflect } from './inflect.mjs';
import { hasOffensiveSense, isUnwantedClue, isUnwantedSense, isUnwantedWord } from './offensive.mjs';
import { inflectPhrase } from './phrases.mjs';
import { levelOf, levels } from './vocabulary.mjs';
import { PARTS, sensesOf, shareOf, synsetOf, weightOfAll } from './wordnet.mjs';
import { writtenClues } from './written.mjs';

const MAX_ANSWER = 15;
const MAX_CLUE = 24;
const LONG_WORD = /\w{13}/;
/** Up to here, a clue fits half of a double cell in a large grid. */
const SHORT_CLUE = 18;
/** Words this short are in every puzzle, so they only get written clues. */
const ALWAYS_WRITTEN = 3;

const SCORE_OF_LEVEL = { 10: 80, 20: 76, 35: 66, 40: 58, 50: 50, 55: 40, 60: 34 };
const WRITTEN_MERIT = 20;
const FORM_MERIT = {
  base: 0,
  plural: -4,
  third: -6,
  past: -3,
  participle: -4,
  gerund: -5,
  comparative: -10,
  superlative: -10,
};

/** The senses that a word may be clued by: the first of a part of speech, and any that is about as common. */
function commonSenses(lemma, part) {
  const senses = sensesOf(lemma, part);
  // WordNet orders senses by the corpus. Where a word is not in it, the first of many is as likely to be obscure.
  if (senses[0].tags === 0 && senses.length > 2) return [];
  const common = senses.filter(({ tags }, index) => index === 0 || (tags >= 3 && tags >= 0.75 * senses[0].tags));
  return common.map(({ id }) => synsetOf(id));
}

/** Every way to read each word: as a lemma of its own, or as a form of another. */
function findReadings() {
  const readings = new Map();
  for (const lemma of levels.keys()) {
    for (const part of lemma.length > 1 ? PARTS : []) {
      const weight = weightOfAll(sensesOf(lemma, part));
      for (const form of weight > 0 ? FORMS[part] : []) {
        const word = inflect(lemma, form);
        const others = readings.get(word) ?? [];
        if (word === undefined || others.some((other) => other.lemma === lemma && other.part === part)) continue;
        readings.set(word, [...others, { lemma, part, form, weight: form === 'base' ? weight : weight / 3 }]);
      }
    }
  }
  return readings;
}

const candidatesOf = memoize((key) => {
  const [lemma, part] = key.split(' ');
  const senses = commonSenses(lemma, part);
  if (senses.some(isUnwantedSense) || hasOffensiveSense(lemma)) return [];
  return senses.flatMap((synset) => {
    const doubt = 10 * (1 - shareOf(lemma, synset, part)) + 8 * (1 - shareOf(lemma, synset));
    return candidatesFor(lemma, synset)
      .filter(({ word }) => word === undefined || !hasOffensiveSense(word))
      .map(({ phrase, merit }) => ({ phrase, merit: merit - doubt }));
  });
});

function wordnetOffers(word, readings) {
  // "Cleavers" is a plant too, but people read it as a plural.
  const isPlural = readings.some(({ form }) => form === 'plural');
  const likely = readings.filter(({ form, weight }) => !isPlural || form !== 'base' || weight > 4);
  const heaviest = Math.max(...likely.map(({ weight }) => weight));
  return likely
    .filter(({ lemma, weight }) => weight >= heaviest / 2 && word.length > ALWAYS_WRITTEN && !isUnwantedWord(lemma))
    .flatMap(({ lemma, part, form }) =>
      candidatesOf(`${lemma} ${part}`).map(({ phrase, merit }) => ({ lemma, form, phrase, merit })),
    );
}

function findWrittenOffers() {
  const offers = new Map();
  for (const { lemma, part, phrase } of writtenClues) {
    // Where two forms are spelt alike, the first one stands for both.
    for (const [word, form] of new Map(FORMS[part].map((form) => [inflect(lemma, form), form]).reverse())) {
      if (word === undefined) continue;
      offers.set(word, [...(offers.get(word) ?? []), { lemma, form, phrase, merit: WRITTEN_MERIT, isWritten: true }]);
    }
  }
  return offers;
}

const fitsCell = (clue) => clue.length <= MAX_CLUE && !LONG_WORD.test(clue);

function bestEntry(word, offers) {
  let best;
  for (const { lemma, form, phrase, merit, isWritten = false } of offers) {
    const clue = inflectPhrase(phrase, form, isWritten);
    if (clue === undefined || !fitsCell(clue)) continue;
    const level = Math.min(60, Math.max(levelOf(word), levelOf(lemma)));
    const score = SCORE_OF_LEVEL[level] + merit + FORM_MERIT[form] - Math.max(0, clue.length - SHORT_CLUE);
    if (score <= best?.score || givesAway(clue, word, lemma) || isUnwantedClue(clue)) continue;
    best = { word, score, clue: clue[0].toUpperCase() + clue.slice(1), lemma, form, isWritten };
  }
  return best && { ...best, score: Math.max(1, Math.round(best.score)) };
}

/** `{ word, score, clue, lemma, form, isWritten }`, best score first. */
export function makeList() {
  const readings = findReadings();
  const written = findWrittenOffers();
  const words = [...new Set([...levels.keys(), ...written.keys()])].sort();
  return words
    .filter((word) => word.length >= 2 && word.length <= MAX_ANSWER && !isUnwantedWord(word))
    .map(
      (word) =>
        bestEntry(word, written.get(word) ?? []) ?? bestEntry(word, wordnetOffers(word, readings.get(word) ?? [])),
    )
    .filter((entry) => entry !== undefined)
    .sort((a, b) => b.score - a.score);
}
