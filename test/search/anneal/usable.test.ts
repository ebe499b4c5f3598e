import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { generate, score } from '../../../src/index.ts';
import { AWKWARD_LAYOUTS, anyLayout } from '../../layouts.ts';

const isLetter = ({ width, height, cells }, row, column) =>
  row >= 0 && column >= 0 && row < height && column < width && cells[row * width + column] === '0';

function countRegions({ width, cells }, belongs) {
  const left = new Set([...cells.keys()].filter((cell) => belongs(cells[cell])));
  const drain = (cell) => {
    if (!left.delete(cell)) return;
    for (const side of [-width, width, cell % width > 0 ? -1 : 0, cell % width < width - 1 ? 1 : 0]) drain(cell + side);
  };
  let regions = 0;
  for (const cell of left) {
    drain(cell);
    regions++;
  }
  return regions;
}

/** Checks from the cells and words alone, without the product's warnings. */
function isUsable(mask) {
  const { valid, words } = score(mask);
  const linked = words.reduce((sum, { cells }) => sum + cells.length - 1, 0);
  let sideBySide = 0;
  for (let row = 0; row < mask.height; row++) {
    for (let column = 0; column < mask.width; column++) {
      if (isLetter(mask, row, column)) sideBySide += isLetter(mask, row + 1, column) + isLetter(mask, row, column + 1);
    }
  }
  const isConnected = countRegions(mask, (cell) => cell === '0') === countRegions(mask, (cell) => cell !== '#');
  return valid && linked === sideBySide && isConnected;
}

const shapeOf = (cells) => cells.map((cell) => (cell === '#' ? '#' : '0')).join('');

describe('every result is usable', () => {
  it.each(Object.entries(AWKWARD_LAYOUTS))('on the layout %s, at a draft and at a single step', async (_, layout) => {
    for (const budget of [{ effort: 'draft' }, { steps: 1 }]) {
      const { mask, warnings } = await generate({ layout, seed: 4, ...budget });
      expect(isUsable(mask)).toBe(true);
      expect(warnings).toEqual([]);
      expect(shapeOf(mask.cells)).toBe(layout.join(''));
    }
  });

  it('or says that it is not, on random layouts', async () => {
    const endings = { usable: 0, warned: 0, impossible: 0, 'not-found': 0 };
    const property = fc.asyncProperty(anyLayout(), fc.nat(), async (layout, seed) => {
      const result = await generate({ layout, seed, effort: 'draft' }).catch((error) => error);
      if (result instanceof Error) {
        expect(['impossible', 'not-found']).toContain(result.code);
        expect(result.message).toContain(`row ${result.cells[0][0] + 1}, column ${result.cells[0][1] + 1}`);
        endings[result.code]++;
        return;
      }
      expect(score(result.mask).valid).toBe(true);
      expect(isUsable(result.mask)).toBe(result.warnings.length === 0);
      endings[result.warnings.length === 0 ? 'usable' : 'warned']++;
    });
    await fc.assert(property, { seed: 3, numRuns: 80 });
    expect(endings.usable).toBeGreaterThan(50);
  });

  it.each([
    ['rewarded clusters', { cluster: [0, 0, -150, -320, -670, -980, -1300, -2000], clusterStep: -700 }],
    ['a huge weight that cannot be avoided', { onceEnclosed: 1_000_000 }],
    ['a huge reward', { deadEnd: -1_000_000 }],
    ['no charge for invalid masks', { uncovered: -5000, unenclosed: 0, overlap: 0, wordLength: [-900, -900] }],
    [
      'zeros',
      { onceEnclosed: 0, wordLength: Array(16).fill(0), cluster: Array(8).fill(0), deadEnd: 0, longCrossing: 0 },
    ],
  ])('under %s', async (_, weights) => {
    expect(isUsable((await generate({ width: 14, weights, seed: 2, effort: 'draft' })).mask)).toBe(true);
  });
});

describe('where no usable mask exists', () => {
  it('names a lone cell at once', async () => {
    const failure = generate({ layout: ['0000##', '0000#0', '0000##'], effort: 'best' });
    await expect(failure).rejects.toMatchObject({ code: 'impossible', cells: [[1, 5]] });
    await expect(failure).rejects.toThrow('row 2, column 6 can be neither a letter');
  });

  it('names the cells that resist', async () => {
    const { code, cells } = await generate({
      layout: ['0000#00', '0000#00', '0000###'],
      seed: 1,
      effort: 'draft',
    }).catch((error) => error);
    expect(code).toBe('not-found');
    expect(cells.length).toBeGreaterThan(0);
    expect(cells.filter(([, column]) => column < 5)).toEqual([]);
  });

  it('returns a valid mask with a warning where a corridor parts the letters', async () => {
    const layout = ['0000#########0000', '00000000000000000', '0000#########0000', '0000#########0000'];
    const { valid, warnings } = await generate({
      layout,
      style: { version: 1, longestWord: 6 },
      seed: 1,
      effort: 'draft',
    });
    expect(valid).toBe(true);
    expect(warnings.map(({ rule }) => rule)).toContain('disconnected');
  });
});
