// Finds possible clues for a sense of a word. A clue's merit is added to its word's score.
import { wordsIn } from './data.mjs';
import { definitionsOf, descriptionOf, opensWith } from './glosses.mjs';
import { levelOf } from './vocabulary.mjs';
import { linked, linkedWords, sensesOf, shareOf } from './wordnet.mjs';

const MERIT = {
  definition: 0,
  synonym: -2,
  opposite: -4,
  remark: -6,
  description: -8,
  similar: -9,
  kind: -14,
  broader: -16,
};

/** WordNet's files of animals, artifacts, body parts, food, plants and substances. */
const CONCRETE_TOPICS = new Set([5, 6, 8, 13, 20, 27]);
const VAGUE_KINDS =
  wordsIn(`object artifact device structure part piece unit thing item instrumentality equipment matter
  substance material compound creation covering area region article system mechanism implement product solid good body
  container workplace facility organism decoration machine female`);
const VAGUE_VERBS =
  wordsIn(`be have make do change alter modify move act go get give take put set travel displace become
  create use treat remove cover provide supply furnish express utter inform communicate interact connect form show`);

/** How likely a solver is to think of this synset on reading `word`; 0 if it is too rare a word or sense. */
function familiarity(word, synset) {
  const parts = word.split(' ');
  const level = Math.max(...parts.map(levelOf));
  if (level > 50 || word.length < 3) return 0;
  const sense = sensesOf(word).find(({ id }) => id === synset.id);
  const share = shareOf(word, synset);
  if (sense === undefined || share < (sense.tags > 0 ? 0.35 : 0.45)) return 0;
  // The vocabulary cannot say whether a phrase is common, so it must be in the corpus, or be a plain compound.
  const isCompound = synset.part === 'n' && opensWith(synset, parts.at(-1));
  if (parts.length > 1 && sense.tags === 0 && !isCompound) return 0;
  return share * (level <= 20 ? 1 : level <= 35 ? 0.8 : 0.4) * (parts.length > 1 ? 0.6 : 1);
}

function namesOf(synset, merit, wording = (word) => word) {
  return synset.words
    .map((word) => ({ word, known: familiarity(word, synset) }))
    .filter(({ known }) => known > 0)
    .map(({ word, known }) => ({ phrase: wording(word), word, merit: merit - 10 * (1 - known) }));
}

function oppositesOf(lemma, synset) {
  return linkedWords(synset, lemma, '!')
    .filter(
      ({ word, synset: opposite }) => familiarity(word, opposite) > 0.3 && !/^(un|non|in|im|ir|il|dis)/.test(word),
    )
    .map(({ word }) => ({ phrase: `not ${word}`, merit: MERIT.opposite }));
}

/** "Swiftly" for "quickly", by way of their adjectives. */
function adverbsOf(lemma, synset) {
  return linkedWords(synset, lemma, '\\')
    .filter((adjective) => shareOf(adjective.word, adjective.synset, 'a') > 0.3)
    .flatMap((adjective) => namesOf(adjective.synset, MERIT.remark))
    .map(({ word, merit }) => ({
      phrase: `${word
        .replace(/y$/, 'i')
        .replace(/ic$/, 'ical')
        .replace(/([^aeiou])le$/, '$1')}ly`,
      merit,
    }))
    .filter(({ phrase }) => levelOf(phrase) <= 35 && sensesOf(phrase, 'r').length === 1);
}

const BY_PART = {
  n(_, synset) {
    if (!CONCRETE_TOPICS.has(synset.topic)) return [];
    const description = descriptionOf(synset);
    const kinds = linked(synset, '@')
      .flatMap((broader) => namesOf(broader, MERIT.kind, (word) => `kind of ${word}`))
      .filter(({ word }) => !VAGUE_KINDS.has(word.split(' ').at(-1)) && levelOf(word) <= 35 && opensWith(synset, word));
    return description === undefined ? kinds : [{ phrase: description, merit: MERIT.description }, ...kinds];
  },
  v: (_, synset) =>
    linked(synset, '@')
      .flatMap((broader) => namesOf(broader, MERIT.broader))
      .filter(({ word }) => !VAGUE_VERBS.has(word) && synset.gloss.startsWith(`${word} `)),
  a: (lemma, synset) => [
    ...oppositesOf(lemma, synset),
    ...(synset.isSatellite ? linked(synset, '&').flatMap((head) => namesOf(head, MERIT.similar)) : []).filter(
      ({ word }) => opensWith(synset, word),
    ),
  ],
  r: adverbsOf,
};

/** Clues for the base form of `lemma` in this sense. */
export function candidatesFor(lemma, synset) {
  return [
    ...definitionsOf(synset).map(({ phrase, isMain }) => ({ phrase, merit: isMain ? MERIT.definition : MERIT.remark })),
    ...namesOf(synset, MERIT.synonym),
    ...BY_PART[synset.part](lemma, synset),
  ];
}
