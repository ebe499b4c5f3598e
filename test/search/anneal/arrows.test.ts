import { describe, expect, it } from 'vitest';
import { generate, score } from '../../../src/index.ts';

const CLUE_OFFSETS = { across: { 1: [0, -1], 5: [1, 0], 6: [-1, 0] }, down: { 2: [-1, 0], 3: [0, -1], 4: [0, 1] } };

/** Tries every way to give the words to the clue cells. */
function bentCounts(words, pairs) {
  const held = new Map(words.map(({ clueCell }) => [String(clueCell), '']));
  const counts = new Set();
  const assign = (next, bent) => {
    if (next === words.length) return [...held.values()].includes('') || counts.add(bent);
    const [row, column] = words[next].cells[0];
    for (const [arrow, [down, right]] of Object.entries(CLUE_OFFSETS[words[next].direction])) {
      const cell = String([row + down, column + right]);
      const before = held.get(cell);
      if (before === undefined || (before !== '' && !pairs.includes([...before, arrow].sort().join('')))) continue;
      held.set(cell, before + arrow);
      assign(next + 1, bent + (arrow > 2));
      held.set(cell, before);
    }
  };
  assign(0, 0);
  return [...counts];
}

describe('the arrows of a result', () => {
  it.each([
    ['single cells', [], 0, Math.min],
    ['pairs that cannot be put as slots', ['12', '15', '24', '36'], 0, Math.min],
    ['a weight on bent arrows', ['12', '23', '16'], 40, Math.min],
    ['a reward for bent arrows', [], -40, Math.max],
  ])('are the best for its clue cells, with %s', async (_, pairs, bentArrow, choose) => {
    let withChoice = 0;
    for (let seed = 0; seed < 25; seed++) {
      const style = { version: 1, pairs, variety: 400, weights: { bentArrow } };
      const { mask } = await generate({ width: 9, height: 8, style, seed, steps: 20_000 });
      const { words, statistics } = score(mask);
      const counts = bentCounts(words, pairs);
      expect(statistics.bentArrows).toBe(choose(...counts));
      if (counts.length > 1) withChoice++;
    }
    expect(withChoice).toBeGreaterThan(0);
  });
});
