import { expect, test } from 'vitest';
import { ARROW_SHAPES, ARROWS } from '../../src/mask/arrows.ts';
import { renderPng, renderSvg } from '../../src/render.ts';
import { readPng } from './picture.ts';

const SIZE = 80;
const EDGE = 3;

async function draw(mask, options = {}) {
  const picture = readPng(await renderPng(mask, { cellSize: SIZE, ...options }));
  return {
    ...picture,
    colour: (row, column, x = 0.5, y = 0.5) => picture.at(EDGE + (column + x) * SIZE, EDGE + (row + y) * SIZE),
    /** Without the lines around the cell. */
    ink: (row, column) => picture.inkIn(EDGE + column * SIZE + 2, EDGE + row * SIZE + 2, SIZE - 4, SIZE - 4),
  };
}

/** Three by three letter cells, in whose middle the words of these arrows start. */
function around(...arrows) {
  const cells = new Array(9).fill('');
  for (const arrow of arrows) cells[4 - 3 * ARROW_SHAPES[arrow].row - ARROW_SHAPES[arrow].column] += arrow;
  return { width: 3, height: 3, cells: cells.map((cell) => cell || '0') };
}

function countBlots(points) {
  const open = new Set(points.map(String));
  let blots = 0;
  for (const start of points) {
    if (!open.delete(String(start))) continue;
    blots++;
    const blot = [start];
    for (const [x, y] of blot) {
      for (let i = 0; i < 25; i++) {
        const near = [x - 2 + (i % 5), y - 2 + Math.floor(i / 5)];
        if (open.delete(String(near))) blot.push(near);
      }
    }
  }
  return blots;
}

test.each(ARROWS)('arrow %i leaves its clue cell and points along its word', async (arrow) => {
  const ink = (await draw(around(arrow))).ink(1, 1);
  const { row, column, down } = ARROW_SHAPES[arrow];
  const edge = row + column > 0 ? 0 : SIZE - 5;
  expect(ink.some(([x, y]) => (row === 0 ? x : y) === edge)).toBe(true);
  const along = ink.map(([x, y]) => (down ? y : x));
  const breadth = (back) => along.filter((place) => place === Math.max(...along) - back).length;
  expect(breadth(0)).toBeLessThan(4);
  expect(breadth(9)).toBeGreaterThan(8);
});

test('two arrows and a letter in one cell keep clear of each other', async () => {
  const pairs = [1, 5, 6].flatMap((across) => [2, 3, 4].map((down) => [across, down]));
  const cells = pairs.flatMap((pair) => around(...pair).cells.with(4, 'W'));
  const { ink } = await draw({ width: 3, height: 3 * pairs.length, cells });
  expect(pairs.map((_, i) => countBlots(ink(3 * i + 1, 1)))).toEqual(pairs.map(() => 3));
});

test('clue cells are shaded, double ones split, and cut-outs open inside an outline', async () => {
  const { colour, width, height } = await draw(['12 0 # #', '1 0 # #', '. 0 0 0']);
  expect([width, height]).toEqual([4 * SIZE + 2 * EDGE, 3 * SIZE + 2 * EDGE]);
  expect(colour(1, 1)).toEqual([255, 255, 255, 255]);
  expect(colour(1, 0)[0]).toBeLessThan(230);
  expect(colour(1, 0)[0]).toBeGreaterThan(200);
  expect(colour(0, 0)[0]).toBeLessThan(140);
  expect(colour(0, 2, 1, 1)[3]).toBe(0);
  expect(colour(0, 3, 0.5, 0)[3]).toBe(0);
  expect(colour(1, 3, 0.5, 0.98)).toEqual([27, 29, 33, 255]);
  expect(colour(2, 0)).not.toEqual(colour(2, 1));
});

test('only a hole that could pass for a letter cell is hatched', () => {
  expect(renderSvg(['000', '0#0', '000'])).toContain('am-hole');
  expect(renderSvg(['0000', '0##0', '0000'])).not.toContain('am-hole');
});

test('the heat map darkens with the score, and marks differ in shape', async () => {
  const localScores = [0, 20, 75, 150, 300, 600, 1200, -100, 0, 0];
  const marks = { violations: [{ cell: [0, 8] }], warnings: [{ cell: [0, 9] }] };
  const { colour } = await draw(['0000000000'], { localScores, ...marks });
  const greys = localScores.slice(0, 7).map((_, column) => {
    const [red, green, blue] = colour(0, column);
    return 0.3 * red + 0.59 * green + 0.11 * blue;
  });
  for (let i = 1; i < greys.length; i++) expect(greys[i]).toBeLessThan(greys[i - 1] - 5);
  expect(colour(0, 7)[2]).toBeGreaterThan(colour(0, 7)[0]);
  expect([colour(0, 8)[0] < 50, colour(0, 9)[0] < 50, colour(0, 9, 0.5, 0.65)[0] < 50]).toEqual([true, false, true]);
});

test('a picture has a few elements at any size, and nothing that clashes in a page', () => {
  const cells = Array.from({ length: 256 * 256 }, (_, i) => (i % 5 === 0 ? String(1 + (i % 6)) : '0'));
  const svg = renderSvg({ width: 256, height: 256, cells });
  expect(svg.match(/<\w/g).length).toBeLessThan(10);
  expect(svg.length).toBeLessThan(1.2e6);
  expect(svg).not.toMatch(/ id=|style/);
});

test('bad options are named', async () => {
  expect(() => renderSvg(['10'], { cellsize: 9 })).toThrow('did you mean "cellSize"');
  expect(() => renderSvg(['10'], { localScores: [1] })).toThrow('has 1 numbers, but the mask has 2 cells');
  expect(() => renderSvg(['10'], { violations: [{ cell: [1, 0] }] })).toThrow('violations.0.cell.0');
  await expect(renderPng(['0'.repeat(100)], { cellSize: 400 })).rejects.toThrow('a cell size of 81 or less');
});
