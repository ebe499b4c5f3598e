import { escapeText } from '../markup.ts';

const NAMED = new Map(
  Object.entries({
    ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0', shy: '\u00ad', hellip: '…' },
    ...{ ndash: '–', mdash: '—', lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', laquo: '«', raquo: '»' },
    ...{ szlig: 'ß', aelig: 'æ', AElig: 'Æ', oelig: 'œ', OElig: 'Œ', oslash: 'ø', Oslash: 'Ø' },
  }),
);

/** For names such as &eacute; and &Ouml;. */
const ACCENTS = new Map(
  Object.entries({ grave: 0x300, acute: 0x301, circ: 0x302, tilde: 0x303, uml: 0x308, ring: 0x30a, cedil: 0x327 }),
);

// Anything else in angle brackets is text that its writer did not escape.
const FORMATTING = /<\/?(?:b|i|u|s|em|strong|sub|sup|big|small|span|p)(?:\s[^<>]*)?>/gi;

function readReference(reference: string, name: string): string {
  if (name.startsWith('#')) {
    const code = Number(`0${name.slice(1)}`);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : reference;
  }
  const accent = ACCENTS.get(name.slice(1));
  return NAMED.get(name) ?? (accent ? (name[0] + String.fromCodePoint(accent)).normalize('NFC') : reference);
}

/** The plain text of one of ipuz's HTML strings. */
export const fromHtml = (html: string): string =>
  html
    .replace(/<br\s*\/?>/gi, '\n')
    .replace(FORMATTING, '')
    .replace(/&(#?\w+);/g, readReference);

export const toHtml = (text: string): string => escapeText(text).replace(/\r?\n/g, '<br>');
