/** Control characters, and those that break a line or turn its direction. */
const HARMFUL = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Spells out the characters that a terminal would obey, so that a user's text stays text. */
export function harmless(text: string): string {
  return text.replace(HARMFUL, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The columns that the letters of a cell take: none for an accent, two in the scripts of East Asia. */
export function displayWidth(letters: string): number {
  if (letters.length === 1 && letters < '\u1100') return 1;
  const wide = letters.match(/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\u{20000}-\u{3fffd}]/gu)?.length ?? 0;
  return [...letters.replace(/\p{M}/gu, '')].length + wide;
}
