const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

// XML 1.0 has no way to write these, not even as references.
const UNWRITABLE = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Text as it stands between the tags of XML, SVG or HTML. */
export const escapeText = (text: string): string =>
  text.replace(UNWRITABLE, '').replace(/[&<>]/g, (character) => ENTITIES[character]);

export const escapeAttribute = (text: string): string => escapeText(text).replaceAll('"', ENTITIES['"']);
