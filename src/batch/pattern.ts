import { isClueCell, type Mask } from '../mask/mask.ts';

/** A 53-bit hash of where the clue cells are. Masks that differ only in their arrows have the same. */
export function hashPattern({ cells }: Mask): number {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let i = 0; i < cells.length; i++) {
    if (!isClueCell(cells[i])) continue;
    low = Math.imul(low ^ i, 0x21f0aaad);
    low ^= low >>> 15;
    high = Math.imul(high ^ i, 0x735a2d97);
    high ^= high >>> 13;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
