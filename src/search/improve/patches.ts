import { ARROWS, arrowBit, arrowSet } from '../../mask/arrows.ts';
import { type Grid, LETTER, positionOf } from '../../mask/grid.ts';
import type { Rules } from '../../rules/rules.ts';

/** New codes for some cells. */
export type Patch = readonly (readonly [cell: number, code: number])[];

/** Changes further apart than this seldom depend on each other. */
const REACH = 2;

export function applyPatch(codes: Uint8Array, patch: Patch): Uint8Array {
  const patched = codes.slice();
  for (const [cell, code] of patch) patched[cell] = code;
  return patched;
}

/** The difference between two masks as a whole, and in groups of changes that lie close together. */
export function splitDifference(original: Grid, codes: Uint8Array): Patch[] {
  const left = new Set(codes.keys());
  for (const cell of left) if (codes[cell] === original.codes[cell]) left.delete(cell);
  const groups = [[...left]];
  for (const first of left) {
    const group = [first];
    left.delete(first);
    for (const cell of group) {
      const [row, column] = positionOf(original, cell);
      for (let y = row - REACH; y <= row + REACH; y++) {
        for (let x = Math.max(0, column - REACH); x <= Math.min(original.width - 1, column + REACH); x++) {
          if (left.delete(y * original.width + x)) group.push(y * original.width + x);
        }
      }
    }
    groups.push(group.sort((a, b) => a - b));
  }
  return groups.filter((group) => group.length > 0).map((group) => group.map((cell) => [cell, codes[cell]]));
}

/** Every change of one of these cells. */
export function singleChanges({ codes }: Grid, rules: Rules, cells: readonly number[]): Patch[] {
  const choices = [LETTER, ...ARROWS.map(arrowBit), ...rules.pairs.map(arrowSet)];
  return cells.flatMap((cell) => choices.filter((code) => code !== codes[cell]).map((code): Patch => [[cell, code]]));
}
