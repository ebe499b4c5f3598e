import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseStyleJson } from '../../src/rules/style-json.ts';

it('reads what JSON.parse reads, and gives a place for the rest', () => {
  const damage = fc.constantFrom('', ...'{}[],:"\\ \n0-.e\u0001');
  const property = fc.property(fc.json({ maxDepth: 3 }), fc.nat(), fc.nat(1), damage, (json, place, cut, inserted) => {
    const at = place % json.length;
    const text = json.slice(0, at) + inserted + json.slice(at + cut);
    let expected: unknown;
    try {
      expected = JSON.parse(text);
    } catch {
      expect(() => parseStyleJson(text)).toThrow(/^line \d+, column \d+ of the style: [^\n]+$/);
      return;
    }
    expect(parseStyleJson(text)).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
