import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasShared, readShared, sharedPath } from '../shared.ts';
import { hasTerminal, run, runOnTerminal, scratchFolder } from './run.ts';

const VALID = '36 0  2\n0  0  0\n1  0  0\n';
const INVALID = '100\n000\n100\n';
const records = (text) => text.trim().split('\n').map(JSON.parse);

test('writes one JSON line for each mask of each file, and exits 1 if one is invalid', () => {
  const cwd = scratchFolder({ 'two.txt': `${VALID}\n${INVALID}` });
  const input = Buffer.from('\ufeffA title;;\r\n63;0;2\r\n0;0;0\r\n1;0;0\r\n', 'utf16le');
  const { status, stdout, stderr } = run('score two.txt - --format json', { cwd, input });
  const [first, second, third] = records(stdout);
  expect([status, stderr]).toEqual([1, '']);
  expect(first).toMatchObject({ version: 1, file: 'two.txt', index: 0, valid: true, violations: [] });
  expect(first.statistics).toMatchObject({ words: 4, doubleCells: 1 });
  expect(first.warnings).toMatchObject([{ rule: 'pair', cell: [0, 0] }]);
  expect(second).toMatchObject({ index: 1, valid: false, violations: [0, 1, 2].map((at) => ({ cell: [1, at] })) });
  expect(third).toEqual({ ...first, file: '-' });
});

test.skipIf(!hasShared)('agrees with the independent scorer', () => {
  const expected = records(readShared('masks/expected.jsonl'));
  const { stdout } = run(['score', '--format', 'json', ...expected.map(({ file }) => sharedPath(`masks/${file}`))]);
  const verdict = ({ score, valid, terms }) => ({ score, valid, terms });
  expect(records(stdout).map(verdict)).toEqual(expected.map(verdict));
});

test('a style file and --set change the weights', () => {
  const cwd = scratchFolder({ 'house.json': '{"version": 1, "pairs": ["36"], "weights": {"crossed": 7}}' });
  const settings = '--set wordLength.2=-10 --set wordLength.3=1 --set onceEnclosed=0 --set onceOpen=0';
  const { status, stdout } = run(`score - -f json --style house.json ${settings}`, { cwd, input: VALID });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ terms: { coverage: 4 * 7, wordLength: -18 }, warnings: [] });
});

test('names each file that it cannot read in one line, scores the others, and exits 2', () => {
  const cwd = scratchFolder({ 'ragged.txt': '100\n10\n100\n', 'huge.txt': '', 'good\x1b[2J.txt': VALID });
  truncateSync(join(cwd, 'huge.txt'), 100e6);
  const files = ['ragged.txt', 'gone\x07.txt', 'huge.txt', '/dev/zero', '.', 'good\x1b[2J.txt', '-', '-'];
  const { status, stdout, stderr } = run(['score', ...files], { cwd, input: '' });
  expect(stderr.split('\n')).toEqual([
    'arrowmask: ragged.txt: line 2, column 3: this row has 2 cells, but line 1 has 3',
    'arrowmask: cannot read gone\\u0007.txt: no such file or directory',
    'arrowmask: huge.txt is larger than the limit of 32 MB',
    'arrowmask: /dev/zero is larger than the limit of 32 MB',
    'arrowmask: . is a folder, not a file',
    'arrowmask: standard input: there is no mask: the text is empty',
    'arrowmask: standard input ("-") can be read only once',
    '',
  ]);
  expect(stdout).toMatch(/^good\\u001b\[2J\.txt: score [\d,]+, valid, 3x3\n {2}coverage/);
  expect(status).toBe(2);
});

test('never writes its report over one of the masks', () => {
  const cwd = scratchFolder({ 'a.txt': VALID, 'b.txt': VALID });
  const { status, stderr } = run('score a.txt b.txt --out b.txt', { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining('b.txt is an input')]);
  expect(readFileSync(join(cwd, 'b.txt'), 'utf8')).toBe(VALID);
});

test.skipIf(!hasTerminal)('a terminal gets the heat map and the violations, with colour or without', async () => {
  const cwd = scratchFolder({ 'mask.txt': INVALID });
  const coloured = await runOnTerminal('score mask.txt', { cwd });
  const plain = await runOnTerminal('score mask.txt', { cwd, env: { NO_COLOR: '1' } });
  expect(coloured.screen).toContain('48;5;124m  !');
  expect(plain.screen).not.toContain('\x1b');
  expect(plain.screen).toContain('  2 │██!│██!│██!│');
  expect(plain.screen).toContain('! row 2, column 1: the letter is in no word');
  expect(plain.status).toBe(1);
});
