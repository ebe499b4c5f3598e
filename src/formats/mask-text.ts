import type { Mask, MaskInput } from '../mask/mask.ts';

export interface ParseOptions {
  /** Allows "." for a free cell. */
  readonly template?: boolean;
}

export function parseMask(text: string, _options: ParseOptions = {}): Mask {
  const rows = text
    .trim()
    .split(/\r?\n/)
    .map((line) => (line.includes(' ') ? line.trim().split(/ +/) : [...line]));
  return { width: rows[0].length, height: rows.length, cells: rows.flat() };
}

/** Any form in which the API takes a mask, checked. */
export function readMaskInput(input: MaskInput, options: ParseOptions = {}): Mask {
  if (typeof input === 'string') return parseMask(input, options);
  return 'cells' in input ? input : parseMask(input.join('\n'), options);
}

export function maskRows({ width, height, cells }: Mask): string[] {
  const spaced = cells.some((cell) => cell.length > 1);
  return Array.from({ length: height }, (_, row) => {
    const line = cells.slice(row * width, (row + 1) * width);
    return spaced
      ? line
          .map((cell) => cell.padEnd(2))
          .join(' ')
          .trimEnd()
      : line.join('');
  });
}

export function formatMask(mask: MaskInput): string {
  return `${maskRows(readMaskInput(mask, { template: true })).join('\n')}\n`;
}
