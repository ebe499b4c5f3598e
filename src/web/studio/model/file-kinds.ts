import { formatMask, type Mask, parseMask, parseMasks } from '../../../index.ts';
import type { LoadedFile } from './files.ts';

/** A file's ASCII, which is the same in every encoding that people save in. That is enough to tell its kind. */
function asciiOf({ content }: LoadedFile): string {
  return new TextDecoder().decode(content.filter((byte) => byte > 0 && byte < 128)).trim();
}

export function kindOf(file: LoadedFile): 'maskText' | 'maskJson' | 'style' | 'puzzle' {
  const text = asciiOf(file);
  if (/\.(ipuz|xml|jpz)$/i.test(file.name) || /^(PK\cC\cD|<\?xml|<[\w:-]*crossword|ipuz\s*\()/.test(text))
    return 'puzzle';
  if (!/^\{\s*["}]/.test(text)) return 'maskText';
  if (/"(entries|puzzle|kind)"\s*:/.test(text)) return 'puzzle';
  return /"mask"\s*:/.test(text) ? 'maskJson' : 'style';
}

/** The command writes JSON as one object a line, with the rows of the mask under `mask`. */
function rowsInJson({ content }: LoadedFile): string[][] {
  const encoding = content[0] === 0xff ? 'utf-16le' : content[0] === 0xfe ? 'utf-16be' : 'utf-8';
  const objects = new TextDecoder(encoding).decode(content).split(/(?<=\})\s*\n(?=\{)/);
  return objects.map((object, place) => {
    try {
      return [...JSON.parse(object).mask];
    } catch {
      throw new Error(`object ${place + 1} is not JSON with the rows of a "mask"`);
    }
  });
}

export function readMasks(file: LoadedFile, options?: { template: boolean }): Mask[] {
  if (kindOf(file) !== 'maskJson') return parseMasks(file.content, options);
  return rowsInJson(file).map((rows) => parseMask(formatMask(rows), options));
}
