import type { Font } from 'fontkit';
import { loadFontFile } from '../assets.ts';

export interface Typeface {
  readonly file: Uint8Array;
  readonly font: Font;
  /** In ems, without kerning. */
  widthOf(text: string): number;
  /** The first character that the font cannot show. */
  findMissing(text: string): string | undefined;
}

async function openTypeface(): Promise<Typeface> {
  const [file, { create }] = await Promise.all([loadFontFile(), import('fontkit')]);
  const font = create(file) as Font;
  const advances = new Map<string, number>();
  for (const code of font.characterSet) {
    if (!font.hasGlyphForCodePoint(code)) continue;
    advances.set(String.fromCodePoint(code), font.glyphForCodePoint(code).advanceWidth / font.unitsPerEm);
  }
  return {
    file,
    font,
    widthOf(text) {
      let width = 0;
      for (const character of text) width += advances.get(character) ?? 0;
      return width;
    },
    findMissing: (text) => [...text].find((character) => character !== '\n' && !advances.has(character)),
  };
}

let typeface: Promise<Typeface> | undefined;

export function loadTypeface(): Promise<Typeface> {
  typeface ??= openTypeface();
  return typeface;
}

/** Characters that the font lacks, but has a twin of. */
const TWINS: Readonly<Record<string, string>> = {
  '‐': '-',
  '‒': '–',
  '―': '—',
  '′': '’',
  '″': '”',
  '\u202f': '\u00a0',
};

/** Text with only what can be seen, line breaks, and the soft hyphens and fixed spaces that steer wrapping. */
export const tidy = (text: string): string =>
  text
    .normalize('NFC')
    .replace(/[‐‒―′″\u202f]/g, (character) => TWINS[character])
    .replace(/[\u0132\u0133]/g, (ligature) => ligature.normalize('NFKC'))
    .replace(/[^\S\n\u00a0]/g, ' ')
    .replace(/(?![\n\u00ad])[\p{Cc}\p{Cf}\p{Variation_Selector}]/gu, '')
    .replace(/(?<!\p{L})\u00ad|\u00ad(?!\u00ad*\p{L})/gu, '')
    .replace(/[ \n]+/g, (space) => (space.includes('\n') ? '\n' : ' '))
    .trim();
