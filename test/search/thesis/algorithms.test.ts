import { describe, expect, it } from 'vitest';
import { formatMask } from '../../../src/formats/mask-text.ts';
import { findWords } from '../../../src/mask/words.ts';
import { ALGORITHMS } from '../../../src/search/algorithms.ts';
import { buildRequest, checkSearchOptions } from '../../../src/search/request.ts';
import { runSearch } from '../../../src/search/run.ts';
import { Search } from '../../../src/search/search.ts';

async function search(options, control = {}) {
  const all = { seed: 1, ...(options.layout || options.template ? {} : { width: 9, height: 8 }), ...options };
  checkSearchOptions(all);
  return runSearch(buildRequest(all), control);
}

const rowsOf = ({ mask }) => formatMask(mask).trim().split('\n');

describe.each(['hillclimb', 'genetic', 'memetic'])('%s', (algorithm) => {
  const steps = algorithm === 'genetic' ? 30_000 : 300_000;

  it('finds a valid mask, the same for the same seed', async () => {
    const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => search({ algorithm, steps, seed })));
    expect(first.valid).toBe(true);
    expect(again.mask).toEqual(first.mask);
    expect(other.mask).not.toEqual(first.mask);
  });

  it.each([1, 199, 40_001])('takes exactly %i steps', async (steps) => {
    expect((await search({ algorithm, steps })).steps).toBe(steps);
  });

  it('stops at the target', async () => {
    const result = await search({ algorithm, steps: 1e9, target: 7000 });
    expect(result.score).toBeLessThanOrEqual(7000);
    expect(result.steps).toBeLessThan(steps);
  });

  it('stops when time is up, when told to, and when cancelled', async () => {
    expect((await search({ algorithm, seconds: 0.02 })).steps).toBeGreaterThan(0);
    const stopped = await search({ algorithm, steps: 1e12 }, { stopSignal: AbortSignal.abort() });
    expect(stopped.mask.cells).toHaveLength(72);
    await expect(search({ algorithm, steps: 1e12 }, { signal: AbortSignal.timeout(5) })).rejects.toThrow(/timeout/);
  });

  it('keeps the fixed cells of a template, double ones too', async () => {
    const template = [
      '36 . . . . . .',
      '. . . . . . .',
      '. . . A . . .',
      '. . . . . . .',
      '. . . . . # #',
      '. . . . . # #',
    ];
    const { mask, valid } = await search({ algorithm, steps, template });
    const wanted = template.join(' ').split(' ');
    expect(mask.cells.map((cell, i) => (wanted[i] === '.' && cell !== '#' ? '.' : cell))).toEqual(wanted);
    expect(valid).toBe(true);
  });

  it('ends at once where nothing can change', async () => {
    const template = ['36 0 2', '0 0 0', '1 0 0'];
    expect((await search({ algorithm, steps: 1e12, template })).mask.cells.join(' ')).toBe(template.join(' '));
  });

  it('draws only the arrows that a style allows', async () => {
    const style = { version: 1, arrows: { 3: 'border', 4: 'never', 5: 'never', 6: 'border' } };
    const { warnings } = await search({ algorithm, steps: 5000, style, parameters: { initialMask: 'random' } });
    expect(warnings.filter(({ rule }) => rule === 'arrow')).toEqual([]);
  });

  it('steers away from the word lengths that a style forbids, though the weights favour them', async () => {
    const weights = { wordLength: { 2: 0, 3: 300, 4: 300, 5: 300, 6: 300, 7: 300, 8: 0 } };
    const forbidden = async (limits) => {
      // Run directly, as `runSearch` rejects a mask with even one such word.
      const request = buildRequest({
        algorithm,
        width: 12,
        height: 12,
        steps,
        seed: 1,
        style: { version: 1, weights, ...limits },
      });
      const state = new Search(request, {});
      await ALGORITHMS[algorithm].run(state);
      const words = findWords({ ...request.problem.template, codes: state.best.codes });
      return words.filter(({ cells }) => cells.length === 2 || cells.length > 7).length;
    };
    expect(5 * (await forbidden({ shortestWord: 3, longestWord: 7 }))).toBeLessThan(await forbidden({}));
  });

  it('completes an alternating border, whose corner needs a double cell', async () => {
    const { valid, mask } = await search({ algorithm, steps, style: 'french' });
    expect([valid, mask.cells[0]]).toEqual([true, '36']);
  });

  it('lifts the ban where every word must run along a border', async () => {
    const result = await search({ algorithm, steps, layout: ['00000', '#####', '#####'] });
    expect(rowsOf(result)[0]).toBe('10000');
  });
});

describe('the population algorithms', () => {
  it.each(['genetic', 'memetic'])('%s reports its diversity', async (algorithm) => {
    let last = { diversity: 0 };
    const steps = algorithm === 'genetic' ? 1000 : 400_000;
    await search({ algorithm, steps }, { onProgress: (progress) => (last = progress) });
    expect(last.diversity).toBeGreaterThan(1);
  });

  it('memetic gives the same mask when its rounds run elsewhere, in another order', async () => {
    const options = { algorithm: 'memetic', width: 9, height: 8, seed: 4, steps: 900_000 };
    const local = ALGORITHMS.memetic.openLocalSearch(buildRequest(options));
    let rounds = 0;
    const spread = async (jobs, onOutcome) => {
      rounds++;
      for (const [index, job] of [...jobs.entries()].reverse()) {
        local.start(structuredClone(job));
        while (!local.advance(999));
        onOutcome(index, local.outcome());
      }
    };
    expect((await search(options, { spread })).mask).toEqual((await search(options)).mask);
    expect(rounds).toBeGreaterThan(1);
  });

  it('memetic uses its whole budget though every child is too similar', async () => {
    const parameters = { minDifference: 1, populationSize: 3, strongPatience: 500, weakPatience: 100 };
    expect((await search({ algorithm: 'memetic', steps: 200_000, parameters })).steps).toBe(200_000);
  });

  it('genetic also works by roulette, without an elite, from random masks', async () => {
    const parameters = { selection: 'roulette', elite: 0, initialMask: 'random', populationSize: 50 };
    const [start, end] = await Promise.all(
      [50, 10_000].map((steps) => search({ algorithm: 'genetic', steps, parameters })),
    );
    expect(end.score).toBeLessThan(start.score / 2);
  });
});

describe('parameters', () => {
  it('let the hillclimber end by its break condition', async () => {
    expect(
      (await search({ algorithm: 'hillclimb', steps: 1e12, parameters: { patience: 50_000 } })).steps,
    ).toBeLessThan(1e6);
  });

  it.each([
    ['hillclimb', { sigmas: 2 }, /did you mean "sigma"/],
    ['hillclimb', { mutationSizes: [] }, /mutationSizes" must be a list/],
    ['hillclimb', { typeWeights: { bent: 0 } }, /typeWeights.bent" must be a number from/],
    ['hillclimb', { crossoverRate: 0.2 }, /crossoverRate" does not apply to the algorithm hillclimb/],
    ['genetic', { elite: 200 }, /elite" must be below the population size of 200/],
    ['memetic', { populationSize: 501 }, /populationSize" must be at most 500/],
  ])('of %s refuse %j', async (algorithm, parameters, message) => {
    await expect(search({ algorithm, parameters })).rejects.toThrow(message);
  });
});
