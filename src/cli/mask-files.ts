import { type ParseOptions, parseMask } from '../formats/mask-text.ts';
import type { Mask } from '../mask/mask.ts';
import { parseInput } from './input.ts';

/** The one mask of a file: mask text, JSON lines or a puzzle file. */
export function readMask(path: string, options: ParseOptions = {}): Promise<Mask> {
  return parseInput(path, (bytes) => parseMask(new TextDecoder().decode(bytes), options));
}

/** All masks of a file, at least one. */
export async function readMasks(path: string, options: ParseOptions = {}): Promise<Mask[]> {
  return [await readMask(path, options)];
}
