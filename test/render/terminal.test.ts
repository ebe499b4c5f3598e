import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { parseMask } from '../../src/formats/mask-text.ts';
import { drawMask } from '../../src/render/terminal.ts';
import { harmless } from '../../src/render/terminal-text.ts';

const MASK = parseMask('36 0 4 #\n5 IJ 猫 2\n1 A 0 0');
const plain = (columns) => ({ colour: false, columns });

test('draws arrows, letters and an open cut-out', () => {
  expect(`\n${drawMask(MASK, plain(80))}`).toBe(`
      1   2   3   4
    ┌───┬───┬───┐
  1 │↴↳ │   │ ⬐ │
    ├───┼───┼───┼───┐
  2 │ ↱ │IJ │猫 │ ↓ │
    ├───┼───┼───┼───┤
  3 │ → │ A │   │   │
    └───┴───┴───┴───┘
`);
});

test('shows heat and marks without colour, and drops the lines where they do not fit', () => {
  const overlay = { localScores: [0, 75, 150, 0, 0, 0, 0, 0, 0, 0, 300, 600], marks: [{ cell: [2, 3], mark: '!' }] };
  expect(`\n${drawMask(MASK, plain(16), overlay)}`).toBe(`
     1  2  3  4
  1 ↴↳ ░░░▒⬐▒
  2  ↱ IJ 猫  ↓
  3  →  A ▓▓▓██!
`);
});

test('colour changes no character', () => {
  const coloured = drawMask(MASK, { colour: true, columns: 80 });
  expect(coloured).toContain('\x1b[');
  expect(stripVTControlCharacters(coloured)).toBe(drawMask(MASK, plain(80)));
});

test('a wide mask comes in bands that fit, with every cell', () => {
  const drawing = drawMask({ width: 256, height: 3, cells: Array(768).fill('1') }, plain(80));
  expect(Math.max(...drawing.split('\n').map((line) => line.length))).toBeLessThanOrEqual(80);
  expect(drawing.match(/→/g)).toHaveLength(768);
});

test('control characters are spelt out', () => {
  expect(harmless('Öl\x1b[2J\n\x9b\u202e')).toBe('Öl\\u001b[2J\\u000a\\u009b\\u202e');
});
