// Makes a clue agree with its answer in number, tense and degree.
import { wordsIn } from './data.mjs';
import { inflect } from './inflect.mjs';
import { levelOf } from './vocabulary.mjs';
import { sensesOf } from './wordnet.mjs';

export const PREPOSITIONS = wordsIn(`of for in on at to from with without by into onto over under between among against
  about around through across along behind near as like above below before after during within upon toward towards beyond`);
export const RELATIVES = wordsIn('that which who whose where when');

const isParticiple = (word) =>
  /(ed|ing)$|^(made|worn|kept|held|found|given|taken|done|built|sold|paid|left)$/.test(word);

/** The place of a noun phrase's head: "bird" in "large bird of prey", "tool" in "tool used for digging". */
export function headOf(words) {
  const end = words.findIndex((word, i) => i > 0 && (PREPOSITIONS.has(word) || RELATIVES.has(word)));
  return (end < 0 ? words.length : end) - 1;
}

function pluralOfNoun(word, isSure) {
  const [, start = '', noun] = /^(.*-)?(.*)$/.exec(word);
  const plural = inflect(noun, 'plural');
  // A rare plural of a common noun, such as "wealths", is a sign of a mass noun.
  return plural !== undefined && (isSure || levelOf(plural) <= Math.max(35, levelOf(noun)))
    ? start + plural
    : undefined;
}

function pluralOf(phrase, isSure) {
  const words = phrase.split(' ');
  const head = headOf(words);
  const isChoice = head === 2 && words[1] === 'or' && isSure;
  // What follows the head must not depend on its number, nor the head be a participle or one of two.
  if (words.some((word) => RELATIVES.has(word) || word === 'its') || /,|'s$|^kind of/.test(phrase)) return undefined;
  if (
    head > 0 &&
    !isSure &&
    isParticiple(words[head]) &&
    sensesOf(words[head], 'v').length + sensesOf(words[head], 'a').length > 0
  )
    return undefined;
  if (!isChoice && words.slice(0, head).some((word) => /^(or|and|a|an|the|one|single)$/i.test(word))) return undefined;
  for (const place of isChoice ? [0, head] : [head]) words[place] = pluralOfNoun(words[place], isSure);
  if (words.includes(undefined)) return undefined;
  // "Pig's sound" becomes "pigs' sounds".
  const owners = head > 0 && words[0].endsWith("'s") ? inflect(words[0].slice(0, -2), 'plural') : undefined;
  if (owners !== undefined) words[0] = owners + (owners.endsWith('s') ? "'" : "'s");
  return words.join(' ');
}

function conjugate(phrase, form, isSure) {
  const words = phrase.split(' ');
  if (phrase.includes(',')) return undefined;
  const verbs = [0];
  const joint = words.findIndex((word) => word === 'or' || word === 'and');
  if (joint === 1) verbs.push(2);
  // In "go up or move down" and "make big or small" it is too hard to tell which words are verbs.
  else if (!isSure && joint > 1 && sensesOf(words[joint + 1], 'v').length > 0) return undefined;
  for (const place of verbs) words[place] = inflect(words[place], form);
  return words.includes(undefined) ? undefined : words.join(' ');
}

function compare(phrase, form) {
  const [, opposite] = /^not (\w+)$/.exec(phrase) ?? [];
  if (opposite) return `${form === 'comparative' ? 'less' : 'least'} ${opposite}`;
  const isSimple = /^[a-z-]+$/.test(phrase) && sensesOf(phrase, 'a').length > 0;
  if (!isSimple) return undefined;
  const short = inflect(phrase, form);
  return short && levelOf(short) <= 50 ? short : `${form === 'comparative' ? 'more' : 'most'} ${phrase}`;
}

/** Undefined where the phrase cannot safely be put into that form. A written clue `isSure` to have a plain build. */
export function inflectPhrase(phrase, form, isSure = false) {
  if (form === 'base') return phrase;
  // "Ease, as pain" and "oak, say" keep their tails.
  const [, main, tail = ''] = /^(.*?)(, (?:as .*|say|briefly|informally|in .*|to .*|of old))?$/.exec(phrase);
  const isDegree = form === 'comparative' || form === 'superlative';
  const changed = form === 'plural' ? pluralOf(main, isSure) : (isDegree ? compare : conjugate)(main, form, isSure);
  return changed && changed + tail;
}
