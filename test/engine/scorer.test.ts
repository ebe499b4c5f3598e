import { describe, expect, it } from 'vitest';
import { evaluate } from '../../src/engine/scorer.ts';
import { parseMask } from '../../src/formats/mask-text.ts';
import { toGrid } from '../../src/mask/grid.ts';
import { THESIS_WEIGHTS } from '../../src/rules/weights.ts';
import { hasShared, readShared } from '../shared.ts';

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

describe('evaluate', () => {
  it.skipIf(!hasShared)('reproduces the independent scorer on every reference mask', () => {
    const lines = readShared('masks/expected.jsonl').trim().split('\n');
    expect(lines.length).toBeGreaterThan(100);
    for (const { file, score, valid, terms } of lines.map((line) => JSON.parse(line))) {
      const evaluation = evaluate(toGrid(parseMask(readShared(`masks/${file}`))), THESIS_WEIGHTS);
      expect([evaluation.score, evaluation.valid, evaluation.terms], file).toEqual([score, valid, terms]);
      expect(sum(evaluation.local), file).toBeCloseTo(score, 6);
      expect(evaluation.validityPart === 0, file).toBe(valid);
    }
  });
});
