import { decodeText } from '../formats/decode.ts';
import { parseJsonMasks } from '../formats/mask-json.ts';
import { checkSearchable, type ParseOptions, parseMask, parseMasks } from '../formats/mask-text.ts';
import { badInput } from '../mask/errors.ts';
import type { Mask } from '../mask/mask.ts';
import { parseInput } from './input.ts';
import { grouped } from './messages.ts';

// A title may start with a bracket too, so these look past the first character.
const JSON_START = /^\s*(\[\s*){0,2}(\{\s*("|\}|$)|(?<=\[\s*)")/;
const PUZZLE_START = /^(PK\cC\cD|\s*ipuz\s*\(|\s*<([?!]|[\w:-]*(crossword|puzzle)[\w-]*(\s+[\w:]+=|>\s*<)))/;

/** Undefined for mask text. The content tells the format, as a pipe has no name. */
async function parseStructured(bytes: Uint8Array, text: string, options: ParseOptions): Promise<Mask[] | undefined> {
  const isJson = JSON_START.test(text);
  if (!isJson && !PUZZLE_START.test(text)) return undefined;
  const masks = isJson ? parseJsonMasks(text, options) : undefined;
  if (masks) return masks;
  throw badInput(`this is no mask file ${bytes.length}`);
}

async function parseOne(bytes: Uint8Array, options: ParseOptions): Promise<Mask> {
  const text = decodeText(bytes);
  const masks = (await parseStructured(bytes, text, options)) ?? [parseMask(text, options)];
  if (masks.length > 1) throw badInput(`there are ${grouped(masks.length)} masks, but one is expected here`);
  return masks[0];
}

/** The one mask of a file: mask text, our JSON or a puzzle file. */
export function readMask(path: string, options: ParseOptions = {}): Promise<Mask> {
  return parseInput(path, (bytes) => parseOne(bytes, options));
}

/** The same for a mask that a search starts from. */
export function readSearchableMask(path: string, options: ParseOptions = {}): Promise<Mask> {
  return parseInput(path, async (bytes) => checkSearchable(await parseOne(bytes, options)));
}

/** All masks of a file, at least one. */
export function readMasks(path: string, options: ParseOptions = {}): Promise<Mask[]> {
  return parseInput(path, async (bytes) => {
    const text = decodeText(bytes);
    return (await parseStructured(bytes, text, options)) ?? parseMasks(text, options);
  });
}
