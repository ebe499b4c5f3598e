import type { Style } from './style.ts';

/** The style and its weights get a line for each key. Anything deeper stays on one line. */
function format(value: unknown, indent: string | undefined): string {
  if (Array.isArray(value)) return `[${value.map((item) => format(item, undefined)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, inner]) => {
    return `${JSON.stringify(key)}: ${format(inner, key === 'weights' ? `${indent}  ` : undefined)}`;
  });
  if (entries.length === 0) return '{}';
  if (indent === undefined) return `{ ${entries.join(', ')} }`;
  return `{\n${entries.map((entry) => `${indent}  ${entry}`).join(',\n')}\n${indent}}`;
}

/** The text of a style file, laid out for people to edit. */
export function formatStyle(style: Style): string {
  return `${format(style, '')}\n`;
}
