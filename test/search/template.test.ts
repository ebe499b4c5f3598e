import { describe, expect, it } from 'vitest';
import { builtInStyle, formatMask, generate, score } from '../../src/index.ts';

const rows = (text) => text.trim().split(/\s*\n\s*/);
const THEME = rows(`
  ..........
  ..........
  1PUZZLE2..
  ..........
  ....0.....
  ..........
  .......###`);

describe('templates', () => {
  it.each(['anneal', 'hillclimb', 'genetic', 'memetic'])('are kept by %s', async (algorithm) => {
    const { mask } = await generate({ template: THEME, algorithm, seed: 1, steps: 60_000, threads: 1 });
    const kept = [...THEME.join('')].map((cell, i) => (cell === '.' ? '.' : mask.cells[i]));
    expect(kept.join('')).toBe(THEME.join(''));
    expect(mask.cells).not.toContain('.');
  });

  it('keep half of a mask, double cells too, and redo the rest', async () => {
    const options = { style: 'french', effort: 'draft' };
    const { mask } = await generate({ ...options, width: 14, height: 9, seed: 1 });
    const template = { ...mask, cells: mask.cells.map((cell, i) => (i % 14 < 7 ? cell : '.')) };
    const redone = await generate({ ...options, template: formatMask(template), seed: 2 });
    expect(redone.mask.cells.filter((_, i) => i % 14 < 7)).toEqual(mask.cells.filter((_, i) => i % 14 < 7));
    expect(redone.mask).not.toEqual(mask);
    expect(redone.warnings).toEqual([]);
  });

  it('may have a double cell where no style is named', async () => {
    const template = ['. . . . . .', '. . . . . .', '. . 12 . . .', '. . . . . .', '. . . . . .', '. . . . . .'];
    const { mask, valid } = await generate({ template, seed: 1, effort: 'draft' });
    expect([mask.cells[14], valid]).toEqual(['12', true]);
  });

  it.each([
    [
      ['11..', '....', '....'],
      {},
      'arrow 1 at row 1, column 1 needs a letter cell at row 1, column 2, which has to be a clue cell',
    ],
    [['...1', '....', '....'], {}, 'arrow 1 at row 1, column 4 needs a letter cell outside the grid'],
    [['1.#.', '....', '....'], {}, 'at row 1, column 3, which is outside the layout'],
    [
      ['.6..', '1...', '....'],
      {},
      'arrow 1 at row 2, column 1 starts the same word as the clue cell at row 1, column 2',
    ],
    [['.6..', 'A...', '....'], {}, 'needs a clue cell at row 2, column 1, which has to be a letter cell'],
    [['00..', '00..', '0...'], {}, 'the cell at row 1, column 1 has to be a letter, but no clue cell can start a word'],
    [['A...', '....', '....'], { style: 'french' }, "the style's border needs a clue cell at row 1, column 1"],
    [['....', '....', '..5.'], { style: 'french' }, 'the style does not allow arrow 5 at row 3, column 3'],
  ])('that contradict themselves are refused: %j', async (template, options, message) => {
    const error = await generate({ template, ...options }).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: 'impossible', message: expect.stringContaining(message) });
    expect(error.cells.length).toBeGreaterThan(0);
  });
});

describe('hard rules', () => {
  it.each([
    builtInStyle('french'),
    builtInStyle('german'),
    { version: 1, shortestWord: 4, longestWord: 7 },
    { version: 1, longestWord: 4, pairs: ['12'] },
    { version: 1, border: 'alternating', arrows: { 4: 'never', 5: 'never' }, pairs: ['12', '16', '23', '36'] },
  ])('hold in every result: %#', async (style) => {
    for (let seed = 0; seed < 4; seed++) {
      const { mask } = await generate({ width: 12 + seed, height: 11, style, seed, effort: 'draft' });
      expect(score(mask, { style })).toMatchObject({ valid: true, warnings: [] });
    }
  });
});
