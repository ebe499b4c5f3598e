/** Control characters, and those that break a line or turn its direction. */
const HARMFUL = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Spells out the characters that a terminal would obey, so that a user's text stays text. */
export function harmless(text: string): string {
  return text.replace(HARMFUL, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
