// Turns WordNet's definitions into phrases that can stand alone.
import { wordsIn } from './data.mjs';
import { headOf, PREPOSITIONS, RELATIVES } from './phrases.mjs';
import { levelOf } from './vocabulary.mjs';
import { linked, sensesOf, weightOfAll } from './wordnet.mjs';

const LONGEST_PHRASE = 26;
const PARTICLES = wordsIn('up down out off away back together apart over around about again');
const LOOSE_ENDS = wordsIn('a an the or and is are be being etc some such very more than not its his her their so if');
const DETERMINERS =
  /^(?:(?:any|one|either) of (?:the )?(?:various|several|numerous|many|two|a number of)|an?|the|any|some) /;
/** What follows one of these only narrows a definition that is already whole. */
const ASIDE =
  /,? (?:especially|usually|often|typically|particularly|esp\.|e\.g\.|such as|as if|as (?:in|by|of|with|for|from)) .*/;

/** The definitions in a gloss, without its examples and remarks in brackets. */
function definitionsIn({ gloss }) {
  return gloss
    .split(/[;:]? *"/)[0]
    .split(';')
    .map((part) => part.trim())
    .filter((part) => !/^\((?:archaic|obsolete|slang|British|Scottish)/i.test(part))
    .map((part) => part.replace(/ *\([^)]*\)/g, '').trim());
}

function isWhole(phrase, part) {
  const words = phrase.split(' ');
  const last = words.at(-1);
  if (!/^[a-z][a-z' -]+$/.test(phrase) || LOOSE_ENDS.has(last) || RELATIVES.has(last)) return false;
  // A verb's clue may end as the verb would go on ("look for"), but not in a choice of ways ("move to or from").
  if (PREPOSITIONS.has(last) && !PARTICLES.has(last) && (part !== 'v' || words.includes('or'))) return false;
  if (/\b(its|etc|you|your|slang|term for|name for)\b|\ban [^aeiouh]/.test(phrase)) return false;
  if (
    words[0] === 'being' ||
    (part === 'n' && PREPOSITIONS.has(words[0])) ||
    (part !== 'n' && /^of an? \w+$/.test(phrase))
  )
    return false;
  if (/^(used|as|especially|usually|often|also|sometimes|e|i|or|and|now|formerly|found|said|see|term)\b/.test(phrase))
    return false;
  return phrase.split(/[ -]/).every((word) => levelOf(word.replace(/'s?$/, '')) <= 50);
}

const isMostly = (word, part) =>
  2 * weightOfAll(sensesOf(word, part)) >= weightOfAll(sensesOf(word)) && sensesOf(word, part).length > 0;

function tidy(definition, part) {
  const shortened = definition.replace(ASIDE, (aside, at) =>
    /\b(and|or|but|an?)$/.test(definition.slice(0, at)) ? aside : '',
  );
  // "Walk as if unable to control one's movements" is all aside.
  const whole = shortened.replace(DETERMINERS, '').includes(' ') ? shortened : definition;
  if (part === 'v') return whole.replace(/^to /, '');
  if (part === 'a')
    return whole.replace(/^(?:of or )?(?:relating|pertaining) to(?: or [a-z]+(?: of| in| by| to)?)? /, 'relating to ');
  if (part === 'r') return whole;
  return whole
    .replace(/^(?:an? person|someone|somebody) who /, 'one who ')
    .replace(DETERMINERS, '')
    .replace(/^(?:act|state|quality|property|trait|condition) of (?=\w+ing\b)/, '');
}

/** Whole definitions. The first of a gloss is its main one; the later ones are often remarks. */
export function definitionsOf(synset) {
  const { part } = synset;
  return definitionsIn(synset)
    .slice(0, part === 'n' ? 1 : 2)
    .map((definition, index) => ({ phrase: tidy(definition, part), isMain: index === 0 }))
    .filter(({ phrase }) => phrase.length <= LONGEST_PHRASE && isWhole(phrase, part))
    .filter(({ phrase }) => part !== 'v' || sensesOf(phrase.split(' ')[0], 'v').length > 0)
    .filter(({ phrase }) => phrase.includes(' ') || isMostly(phrase, part));
}

/** Whether the definition opens with a word, as "a small dog with…" does with "dog". */
export function opensWith(synset, word) {
  const [opening] = (definitionsIn(synset)[0] ?? '').split(/ (?:that|which|for|used|with|in|on|from) /);
  return ` ${opening.split(' ', 7).join(' ')} `.includes(` ${word} `);
}

function broaderNames(synset, depth) {
  if (depth === 0) return [];
  return linked(synset, '@').flatMap((broader) => [...broader.words, ...broaderNames(broader, depth - 1)]);
}

const VAGUE_HEADS = wordsIn(`person someone thing object part piece structure device item unit area place substance
  material body member individual organism animal plant form mass group equipment container instrument implement compound`);

/** "Large flightless bird" from "large flightless bird of Australia…": a noun phrase that names what kind of thing it is. */
export function descriptionOf(synset) {
  const words = definitionsIn(synset)[0]?.replace(DETERMINERS, '').split(' ') ?? [];
  const kinds = new Set(broaderNames(synset, 4).map((name) => name.split(' ').at(-1)));
  const end = words.findIndex((word, i) => {
    const next = words[i + 1] ?? 'of';
    return (
      kinds.has(word) &&
      (PREPOSITIONS.has(next) ||
        RELATIVES.has(next) ||
        /^(used|having|made|worn|consisting|containing|found|native|resembling|bearing)$/.test(next))
    );
  });
  const phrase = words.slice(0, end + 1);
  if (
    end < 1 ||
    headOf(phrase) !== end ||
    VAGUE_HEADS.has(words[end]) ||
    (words[end + 1] === 'of' && !['5', '20'].includes(String(synset.topic)))
  )
    return undefined;
  if (phrase.some((word) => /^(or|and|usually|often|other|type|kind|related|similar|common|various)$/.test(word)))
    return undefined;
  const text = phrase.join(' ');
  return isWhole(
    text.replace(/\b(\w+(?:an|ese|ish)|Old World|New World) /g, (name) => (/^[A-Z]/.test(name) ? '' : name)),
    'n',
  )
    ? text
    : undefined;
}
