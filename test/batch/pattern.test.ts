import { expect, it } from 'vitest';
import { hashPattern } from '../../src/batch/pattern.ts';

it('ignores arrows and letters', () => {
  expect(hashPattern({ cells: ['1', '0', '23', 'A'] })).toBe(hashPattern({ cells: ['6', 'B', '2', '0'] }));
});

it('tells all 65,536 patterns of 16 cells apart', () => {
  const hashes = new Set();
  for (let bits = 0; bits < 2 ** 16; bits++) {
    hashes.add(hashPattern({ cells: [...bits.toString(2).padStart(16, '0')] }));
  }
  expect(hashes.size).toBe(2 ** 16);
  expect([...hashes].every(Number.isSafeInteger)).toBe(true);
});
