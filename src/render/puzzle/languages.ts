import createHyphenator from 'hyphen/hyphen.js';

export const SOFT_HYPHEN = '\u00ad';

/** Puts soft hyphens into a text. */
export type Hyphenate = (text: string) => string;

interface Language {
  readonly patterns: () => Promise<{ default: unknown }>;
  /** The fewest letters that may follow a hyphen, where two are too few. */
  readonly tail?: number;
  readonly solutions: readonly [one: string, many: string];
}

const norwegian: Language = { patterns: () => import('hyphen/patterns/nb.js'), solutions: ['Løsning', 'Løsninger'] };

// NOTICE.md names the licence of each set of patterns. Those under the GPL alone stay out.
const LANGUAGES: Readonly<Record<string, Language>> = {
  da: { patterns: () => import('hyphen/patterns/da.js'), solutions: ['Løsning', 'Løsninger'] },
  de: { patterns: () => import('hyphen/patterns/de-1996.js'), solutions: ['Lösung', 'Lösungen'] },
  en: { patterns: () => import('hyphen/patterns/en-us.js'), tail: 3, solutions: ['Solution', 'Solutions'] },
  es: { patterns: () => import('hyphen/patterns/es.js'), solutions: ['Solución', 'Soluciones'] },
  fi: { patterns: () => import('hyphen/patterns/fi.js'), solutions: ['Ratkaisu', 'Ratkaisut'] },
  fr: { patterns: () => import('hyphen/patterns/fr.js'), tail: 3, solutions: ['Solution', 'Solutions'] },
  it: { patterns: () => import('hyphen/patterns/it.js'), solutions: ['Soluzione', 'Soluzioni'] },
  nb: norwegian,
  nl: { patterns: () => import('hyphen/patterns/nl.js'), solutions: ['Oplossing', 'Oplossingen'] },
  nn: { ...norwegian, solutions: ['Løysing', 'Løysingar'] },
  no: norwegian,
  pl: { patterns: () => import('hyphen/patterns/pl.js'), solutions: ['Rozwiązanie', 'Rozwiązania'] },
  pt: { patterns: () => import('hyphen/patterns/pt.js'), tail: 3, solutions: ['Solução', 'Soluções'] },
  ru: { patterns: () => import('hyphen/patterns/ru.js'), solutions: ['Ответы', 'Ответы'] },
  sv: { patterns: () => import('hyphen/patterns/sv.js'), solutions: ['Lösning', 'Lösningar'] },
  uk: { patterns: () => import('hyphen/patterns/uk.js'), solutions: ['Відповіді', 'Відповіді'] },
};

function findLanguage(code = ''): Language | undefined {
  const base = code.trim().toLowerCase().split(/[-_]/)[0];
  return Object.hasOwn(LANGUAGES, base) ? LANGUAGES[base] : undefined;
}

export const solutionsHeading = (code: string | undefined, count: number): string =>
  (findLanguage(code) ?? LANGUAGES.en).solutions[count > 1 ? 1 : 0];

const VOWEL = '[aeiouyà-æè-ïò-öø-ýаеёиоуыэюяіїє]';
const CONSONANT = `(?:(?!${VOWEL})\\p{L})`;
// A last consonant before a vowel starts a syllable, and takes along a consonant that it forms one sound with.
const ONSET = `(?:sch|[cpst]h|[bcfgp][lr]|[dt]r|${CONSONANT})`;
const SYLLABLE_END = new RegExp(`(${VOWEL}${CONSONANT}*?)(?=${ONSET}${VOWEL})`, 'giu');

/** For a language that is not known: most break before the consonant that starts a syllable. */
const guessSyllables: Hyphenate = (word) => word.replace(SYLLABLE_END, `$1${SOFT_HYPHEN}`);

const SHORTEST_WORD = 6;
/** A word this long in which the patterns find no break is of another language. */
const FOREIGN_WORD = 13;
const WORD = /[\p{L}\u00ad]+/gu;

export async function loadHyphenation(code: string | undefined): Promise<Hyphenate> {
  const language = findLanguage(code);
  const split = language
    ? createHyphenator((await language.patterns()).default, { html: false, minWordLength: SHORTEST_WORD })
    : guessSyllables;
  const stubs = new RegExp(`(?<=^.)${SOFT_HYPHEN}|${SOFT_HYPHEN}(?=.{1,${(language?.tail ?? 2) - 1}}$)`, 'gu');
  // A word with soft hyphens of its own keeps just those.
  const isLeftAlone = (word: string): boolean => word.length < SHORTEST_WORD || word.includes(SOFT_HYPHEN);
  const hyphenateWord = (word: string): string => {
    const known = split(word);
    return (known === word && word.length >= FOREIGN_WORD ? guessSyllables(word) : known).replace(stubs, '');
  };
  return (text) => text.replace(WORD, (word) => (isLeftAlone(word) ? word : hyphenateWord(word)));
}
