import { describe, expect, it } from 'vitest';
import { Hillclimber } from '../../src/engine/hillclimb.ts';
import { findChoices } from '../../src/engine/hillclimb-choices.ts';
import { arrowBit } from '../../src/mask/arrows.ts';
import { FREE, LETTER, positionOf } from '../../src/mask/grid.ts';
import { THESIS_RULES } from '../../src/rules/rules.ts';
import { DEFAULTS } from '../../src/search/thesis/parameters.ts';

const SIDE = 60;
const DRAWS = 3000;
const free = (side) => ({ width: side, height: side, codes: new Uint8Array(side * side).fill(FREE) });
const template = free(SIDE);
const letters = new Uint8Array(SIDE * SIDE);
const plain = { ...DEFAULTS.hillclimb, guidance: 1, shiftRate: 0, splitRate: 0 };

/** For each of many mutations of one parent, the cells that changed. */
function sample(changes, parent = letters) {
  const climber = new Hillclimber({ template, rules: THESIS_RULES }, { ...plain, ...changes });
  climber.start({ codes: parent, seed: 3, steps: 0 });
  const child = parent.slice();
  const mutations = Array.from({ length: DRAWS }, () => {
    climber.mutate(parent, child);
    const cells = [];
    for (let index = 0; index < child.length; index++) {
      if (child[index] !== parent[index]) cells.push({ index, at: positionOf(template, index), code: child[index] });
    }
    return cells;
  });
  climber.close();
  return mutations;
}

const shareOf = (items, test) => items.filter(test).length / items.length;
const spread = (mutations, pairs = mutations.filter(({ length }) => length === 2)) =>
  Math.sqrt(pairs.reduce((sum, [a, b]) => sum + (a.at[1] - b.at[1]) ** 2, 0) / pairs.length);
const everyFifthColumn = letters.map((_, index) => (index % 5 === 0 ? arrowBit(1) : LETTER));

describe('mutation', () => {
  it('changes two or three cells, equally often, and fewer where it draws a cell again', () => {
    const mutations = sample({});
    expect(shareOf(mutations, ({ length }) => length === 3)).toBeCloseTo(0.5, 1);
    expect(shareOf(mutations, ({ length }) => length < 2)).toBeCloseTo(0.028, 2);
    expect(shareOf(mutations, ({ length }) => length === 2)).toBeCloseTo(0.5, 1);
  });

  it('draws another type by the weights', () => {
    const cells = sample({}, everyFifthColumn).flat();
    const wasLetter = ({ index }) => everyFifthColumn[index] === LETTER;
    expect(shareOf(cells.filter(wasLetter), ({ code }) => code <= 2)).toBeCloseTo(4 / 8, 1);
    expect(
      shareOf(
        cells.filter((cell) => !wasLetter(cell)),
        ({ code }) => code === LETTER,
      ),
    ).toBeCloseTo(16 / 22, 1);
    const even = sample({ typeWeights: { letter: 1, straight: 1, bent: 1 } }).flat();
    expect(shareOf(even, ({ code }) => code <= 2)).toBeCloseTo(2 / 6, 1);
  });

  it('keeps the cells within sigma of each other, unless told not to', () => {
    expect(spread(sample({ mutationSizes: [2] }))).toBeCloseTo(3, 0);
    expect(spread(sample({ mutationSizes: [2], sigma: 6 }))).toBeCloseTo(5.7, 0);
    expect(spread(sample({ mutationSizes: [2], centralized: false }))).toBeGreaterThan(20);
  });

  it('is guided to the worse half of a mask', () => {
    const halfCovered = everyFifthColumn.map((code, index) => (index < letters.length / 2 ? code : LETTER));
    const inWorseHalf = (guidance) =>
      shareOf(sample({ mutationSizes: [1], guidance }, halfCovered), ([{ at }]) => at[0] >= SIDE / 2);
    expect(inWorseHalf(1)).toBeCloseTo(1 / 2, 1);
    expect(inWorseHalf(2)).toBeCloseTo(3 / 4, 1);
    expect(inWorseHalf(3)).toBeCloseTo(7 / 8, 1);
  });

  it('shifts a straight arrow by one cell', () => {
    const shifts = sample({ mutationSizes: [1], shiftRate: 1 }, everyFifthColumn).filter(({ length }) => length === 2);
    expect(shifts.length).toBeGreaterThan(DRAWS / 20);
    for (const [a, b] of shifts) expect([b.index - a.index, a.code + b.code]).toEqual([1, arrowBit(1)]);
  });

  it('splits long words only', () => {
    const longWords = letters.map((_, index) => (index % 10 === 0 ? arrowBit(1) : LETTER));
    const splits = (parent) =>
      sample({ splitRate: 1, mutationSizes: [6] }, parent).filter(({ length }) => length === 1);
    expect(splits(everyFifthColumn)).toEqual([]);
    expect(shareOf(splits(longWords), ([{ code }]) => code === arrowBit(1))).toBe(1);
  });
});

describe('banned arrows', () => {
  const cellsWith = (choices, arrow) =>
    [...choices].map((choice) => Number((choice & (arrowBit(arrow) << 1)) !== 0)).join('');
  const { banned, lifted } = findChoices({ template: free(4), rules: THESIS_RULES });

  it.each([
    [1, '0000 1100 1100 1100', '1100 1100 1100 1100'],
    [2, '0111 0111 0000 0000', '1111 1111 0000 0000'],
    [4, '0011 0011 0011 0000', '0111 0111 0111 0000'],
    [5, '0000 0000 1110 1110', '0000 1110 1110 1110'],
  ])('keep arrow %i off the borders', (arrow, withBan, without) => {
    expect(cellsWith(banned, arrow)).toBe(withBan.replaceAll(' ', ''));
    expect(cellsWith(lifted, arrow)).toBe(without.replaceAll(' ', ''));
  });
});
