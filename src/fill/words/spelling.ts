import { badInput } from '../../mask/errors.ts';

/** How a language's puzzles write letters. Any accent that is not kept or replaced is dropped. */
interface Convention {
  readonly keeps?: string;
  readonly replaces?: Readonly<Record<string, string>>;
  readonly joinsIJ?: boolean;
}

const danish: Convention = { keeps: 'ÆØÅ', replaces: { Ä: 'Æ', Ö: 'Ø' } };
const swedish: Convention = { keeps: 'ÅÄÖ', replaces: { Æ: 'Ä', Ø: 'Ö' } };

const CONVENTIONS: Readonly<Record<string, Convention>> = {
  bg: { keeps: 'Й' },
  da: danish,
  de: { replaces: { Ä: 'AE', Ö: 'OE', Ü: 'UE' } },
  el: {},
  en: {},
  es: { keeps: 'Ñ' },
  et: { keeps: 'ŠŽÕÄÖÜ' },
  fi: swedish,
  fr: {},
  is: { keeps: 'ÁÐÉÍÓÚÝÞÆÖ' },
  it: {},
  nb: danish,
  nl: { joinsIJ: true },
  nn: danish,
  no: danish,
  pl: { keeps: 'ĄĆĘŁŃÓŚŹŻ' },
  pt: {},
  ro: {},
  ru: { keeps: 'Й' },
  sv: swedish,
  tr: { keeps: 'ÇĞİÖŞÜ', replaces: { i: 'İ', î: 'İ', Î: 'İ' } },
  uk: { keeps: 'ЙЇ' },
};

/** Letters that Unicode does not take apart into a base letter and an accent. */
const PLAIN_FORMS: Readonly<Record<string, string>> = { Æ: 'AE', Œ: 'OE', Ø: 'O', Ł: 'L', Đ: 'D', Ð: 'D', Þ: 'TH' };

/** Spaces, hyphens, apostrophes, full stops and invisible characters drop out of an answer. */
const DROPPED = /^[\p{Zs}\p{Pd}\p{Cf}\p{M}'‘’ʼ`´.·]$/u;

export interface Spelling {
  readonly joinsIJ: boolean;
  /** The letters for one composed character: none if it drops out, and undefined if no answer can hold it. */
  readonly lettersOf: (character: string) => string[] | undefined;
}

/** "de" for "de-CH", "de_CH.UTF-8" or "DE". */
export function baseLanguage(code: string): string {
  const base = code.trim().toLowerCase().split(/[-_]/)[0];
  if (Object.hasOwn(CONVENTIONS, base)) return base;
  const known = Object.keys(CONVENTIONS).join(', ');
  throw badInput(
    `language ${JSON.stringify(code.slice(0, 40))} is unknown; use one of ${known}, or none to keep every accent`,
  );
}

export function spellingOf(language?: string): Spelling {
  const convention = language === undefined ? undefined : CONVENTIONS[baseLanguage(language)];
  const withoutAccent = (capital: string): string => {
    if (convention === undefined || convention.keeps?.includes(capital)) return capital;
    return convention.replaces?.[capital] ?? PLAIN_FORMS[capital] ?? capital.normalize('NFD').replace(/\p{M}/gu, '');
  };
  return {
    joinsIJ: convention?.joinsIJ ?? false,
    lettersOf(character) {
      if (DROPPED.test(character)) return [];
      if (!/^\p{L}$/u.test(character)) return undefined;
      // Lower case first, because the capital ẞ only becomes SS by way of ß.
      const typed = convention?.replaces?.[character] ?? character.replace('ẞ', 'ß');
      const capitals = typed.normalize('NFKC').toUpperCase().normalize('NFC');
      return [...[...capitals].map(withoutAccent).join('')].filter((letter) => !DROPPED.test(letter));
    },
  };
}

export function nameCharacter(character: string): string {
  if (/[\p{L}\p{N}\p{P}\p{S}]/u.test(character)) return `"${character}"`;
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The cells that a word takes, by the same rules as the words of a list. */
export function toCells(text: string, language?: string): string[] {
  const { joinsIJ, lettersOf } = spellingOf(language);
  const cells: string[] = [];
  let mayJoin = false;
  for (const character of text.trim().normalize('NFC')) {
    const letters = lettersOf(character);
    if (letters === undefined) {
      throw badInput(`${JSON.stringify(text.slice(0, 40))} holds ${nameCharacter(character)}, which is not a letter`);
    }
    if (letters.length === 0) mayJoin = false;
    for (const letter of letters) {
      if (mayJoin && letter === 'J') cells[cells.length - 1] = 'IJ';
      else cells.push(letter);
      mayJoin = joinsIJ && letter === 'I';
    }
  }
  return cells;
}
