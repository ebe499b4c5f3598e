// Inflects single words. A form counts only if the vocabulary has it.
import { readLines, readWords } from './data.mjs';
import { levelOf, levels } from './vocabulary.mjs';

export const FORMS = {
  n: ['base', 'plural'],
  v: ['base', 'third', 'past', 'participle', 'gerund'],
  a: ['base', 'comparative', 'superlative'],
  r: ['base'],
  f: ['base'],
};

const tableOf = (name) => new Map(readLines(name).map((line) => [line.split(' ')[0], line.split(' ').slice(1)]));

const irregularVerbs = tableOf('irregular-verbs');
const irregularPlurals = tableOf('irregular-plurals');
const massNouns = readWords('mass-nouns');

const IRREGULAR_THIRD = { be: 'is', have: 'has', quiz: 'quizzes' };
const IRREGULAR_DEGREES = {
  good: ['better', 'best'],
  well: ['better', 'best'],
  bad: ['worse', 'worst'],
  far: ['farther', 'farthest'],
  little: ['smaller', 'smallest'],
};
const VERB_PREFIX = /^(re|over|under|out|mis|un|fore|up|with|be|pre|off|inter|for|par|way)(.{2,})$/;
/** They look like a prefix and an irregular verb. */
const REGULAR_VERBS = new Set(['relay', 'behave', 'belie', 'belay', 'parlay', 'resent', 'behead']);

const known = (...spellings) => spellings.find((spelling) => levels.has(spelling));

function withS(word) {
  if (/[^aeiou]y$|quy$/.test(word)) return known(`${word.slice(0, -1)}ies`, `${word}s`);
  if (/(s|x|z|sh)$/.test(word)) return known(`${word}es`);
  if (/ch$/.test(word)) return known(`${word}es`, `${word}s`);
  if (/[^aeiou]o$/.test(word) && !levels.has(`${word}e`) && levelOf(`${word}es`) <= levelOf(`${word}s`)) {
    return known(`${word}es`);
  }
  return known(`${word}s`);
}

/** For the endings that start with a vowel: ed, ing, er and est. */
function withEnding(word, ending) {
  if (ending === 'ing') {
    if (word.endsWith('ie')) return known(`${word.slice(0, -2)}ying`);
    if (/^(be|singe|.*[eoy]e)$/.test(word)) return known(`${word}ing`);
  } else if (/[^aeiou]y$/.test(word)) return known(`${word.slice(0, -1)}i${ending}`, word + ending);
  if (word.endsWith('e')) return known(word.slice(0, -1) + ending, word + ending);
  const doubled = word + (word.endsWith('c') ? 'k' : word.at(-1)) + ending;
  if (!/([^aeiou]|qu|^)[aeiouy][^aeiouwxy]$/.test(word)) return known(word + ending);
  const hasOneSyllable = /^(s?qu|[^aeiou]*)[aeiou][^aeiou]$/.test(word);
  return hasOneSyllable ? known(doubled) : known(word + ending, doubled);
}

function irregularForms(verb) {
  if (irregularVerbs.has(verb) || REGULAR_VERBS.has(verb)) return irregularVerbs.get(verb);
  const [, prefix, root] = VERB_PREFIX.exec(verb) ?? [];
  const forms = irregularVerbs.get(root)?.map((form) => prefix + form);
  return forms?.every((form) => levels.has(form)) ? forms : undefined;
}

function pluralOf(noun) {
  if (massNouns.has(noun)) return undefined;
  if (irregularPlurals.has(noun)) return irregularPlurals.get(noun)[0];
  const [, start, end] = /^(.{3,}?)(man|child|foot|tooth|mouse|wife|knife|leaf|wolf|shelf)$/.exec(noun) ?? [];
  const compound = end && known(start + irregularPlurals.get(end)[0]);
  return compound ?? (noun.endsWith('sis') ? known(`${noun.slice(0, -2)}es`) : withS(noun));
}

const INFLECTIONS = {
  base: (word) => word,
  plural: pluralOf,
  third: (verb) => (Object.hasOwn(IRREGULAR_THIRD, verb) ? IRREGULAR_THIRD[verb] : withS(verb)),
  past: (verb) => irregularForms(verb)?.[0] ?? withEnding(verb, 'ed'),
  participle: (verb) => irregularForms(verb)?.at(-1) ?? withEnding(verb, 'ed'),
  gerund: (verb) => withEnding(verb, 'ing'),
  comparative: (word) => degreeOf(word, 0),
  superlative: (word) => degreeOf(word, 1),
};

/** "Owner" is no comparative of "own": only an adjective with both degrees has either. */
function degreeOf(adjective, degree) {
  if (Object.hasOwn(IRREGULAR_DEGREES, adjective)) return IRREGULAR_DEGREES[adjective][degree];
  // The vocabulary has "eagerer" and "acrider", which nobody says.
  if (!/^(s?qu|[^aeiou]*)[aeiouy]+[^aeiouy]*e?$|[^aeiou](y|le)$|^(narrow|shallow|clever|quiet|mellow)$/.test(adjective))
    return undefined;
  const degrees = ['er', 'est'].map((ending) => withEnding(adjective, ending));
  return degrees.includes(undefined) ? undefined : degrees[degree];
}

/** Undefined where the word has no such form. */
export const inflect = (word, form) => INFLECTIONS[form](word);
