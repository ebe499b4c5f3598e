import { Command } from 'commander';
import { expect, test } from 'vitest';
import { chooseFormat } from '../../src/cli/flags.ts';
import { addSearchFlags, readSearchFlags } from '../../src/cli/search-flags.ts';

async function optionsOf(args) {
  const command = addSearchFlags(new Command().exitOverride().configureOutput({ outputError() {} }));
  return readSearchFlags(command.parse(args.split(' '), { from: 'user' }).opts());
}

test.each([
  ['--size 15x20', { width: 15, height: 20 }],
  ['--size 3×256', { width: 3, height: 256 }],
  [
    '--set mutationSizes=2, --set centralized=false --set selection=roulette',
    { parameters: { mutationSizes: [2], centralized: false, selection: 'roulette' } },
  ],
  ['--size 9', { width: 9, height: 9 }],
  ['--seed 0 --steps 2e6 --time .5 --target -100', { seed: 0, steps: 2e6, seconds: 0.5, target: -100 }],
  ['--effort DRAFT --style French --algorithm memetic', { effort: 'draft', style: 'french', algorithm: 'memetic' }],
  [
    '--set deadEnd=8 --set cluster=0,1 --set wordLength.3=4',
    { weights: { deadEnd: 8, cluster: [0, 1], wordLength: { 3: 4 } } },
  ],
])('%s', async (args, options) => expect(await optionsOf(args)).toEqual(options));

test.each([
  ...['0', '257', 'abc', '20x', '2x20', '20x20x20', '9.5'].map((size) => [`--size ${size}`, `not "${size}"`]),
  ...['-1', '0', 'Infinity', '1,5'].map((time) => [`--time ${time}`, '--time must be a number of seconds above 0']),
  ...['-1', '1.5', '0x10', '1e99'].map((seed) => [`--seed ${seed}`, '--seed must be a whole number']),
  ['--seed=', '--seed must be a whole number'],
  ['--steps 0', '--steps must be a whole number from 1'],
  ['--size 9 --layout heart.txt', 'cannot be used with'],
  ['--effort best --steps 5', 'cannot be used with'],
  ['--algorithm anneel', 'did you mean "anneal"?'],
  ['--style frensh', 'did you mean "french"?'],
  ['--style gone.json', 'cannot read gone.json'],
  ['--set deadEnd', '--set must be KEY=VALUE'],
  ['--set deadend=1', 'did you mean "deadEnd"?'],
])('refuses %s', (args, message) => expect(optionsOf(args)).rejects.toThrow(message));

test('the format is that of --format, of the ending of --out, or the first', () => {
  const choose = (flags) => chooseFormat(flags, ['text', 'json', 'svg']);
  const cases = [{}, { out: 'a.mask' }, { out: 'a.SVG' }, { out: 'a.jsonl' }, { out: 'a.svg', format: 'json' }];
  expect(cases.map(choose)).toEqual(['text', 'text', 'svg', 'json', 'json']);
  expect(() => choose({ out: 'a.pdf' })).toThrow('a.pdf: this command cannot write pdf, only text, json, svg');
});
