import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openOutput } from '../../src/cli/output.ts';
import { commandLine, run, scratchFolder } from './run.ts';

const MASK = '36 0  2\n0  0  0\n1  0  0\n';
const shell = (line, cwd) => spawnSync('sh', ['-c', line], { cwd, encoding: 'utf8' });

test('a file is replaced only when it is whole, and keeps its mode and its links', async () => {
  const folder = scratchFolder({ 'real.txt': 'old' });
  const [real, link] = [join(folder, 'real.txt'), join(folder, 'link.txt')];
  chmodSync(real, 0o600);
  symlinkSync(real, link);
  const output = openOutput(link);
  expect(readdirSync(folder)).toHaveLength(2);
  await output.write('ne');
  await output.write('w');
  expect(readFileSync(real, 'utf8')).toBe('old');
  output.close();
  expect(readFileSync(real, 'utf8')).toBe('new');
  expect([statSync(real).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([0o600, true]);
  expect(readdirSync(folder)).toHaveLength(2);
});

test('a device is written to, not replaced', async () => {
  const output = openOutput('/dev/null');
  await output.write('mask');
  output.close();
  expect(statSync('/dev/null').isCharacterDevice()).toBe(true);
});

test('/dev/stdout adds to the file that the shell has opened', () => {
  const cwd = scratchFolder({ 'mask.txt': MASK, log: 'before\n' });
  shell(`${commandLine('score mask.txt --out /dev/stdout')} >> log`, cwd);
  expect(readFileSync(join(cwd, 'log'), 'utf8')).toMatch(/^before\nmask.txt: score/);
});

test('an input is not overwritten under another name', () => {
  const cwd = scratchFolder({ 'mask.txt': MASK });
  symlinkSync('mask.txt', join(cwd, 'alias.txt'));
  const { status, stderr } = shell(`${commandLine('generate --layout - --out alias.txt')} < mask.txt`, cwd);
  expect([status, stderr]).toEqual([2, expect.stringContaining('alias.txt is an input')]);
});

test('a target that cannot be written is found before the search', () => {
  const cwd = scratchFolder();
  const { status, stderr } = run('generate --time 3600 --out gone/mask.txt', { cwd, timeout: 60_000 });
  expect([status, stderr]).toEqual([3, 'arrowmask: cannot write gone/mask.txt: its folder does not exist\n']);
  expect(() => openOutput(cwd)).toThrow('it names a folder');
});

test('a write that fails half-way leaves the old file and nothing else', () => {
  const cwd = scratchFolder({ 'masks.txt': `${MASK}\n`.repeat(20), 'out.json': 'old' });
  const { status, stderr } = shell(`ulimit -f 1; ${commandLine('score masks.txt --out out.json')}`, cwd);
  expect([status, stderr]).toEqual([3, 'arrowmask: cannot write out.json: file too large\n']);
  expect(readFileSync(join(cwd, 'out.json'), 'utf8')).toBe('old');
  expect(readdirSync(cwd)).toHaveLength(2);
});

test.skipIf(!existsSync('/dev/full'))('a full disk behind standard output gives exit code 3', () => {
  const { status, stderr } = shell(`${commandLine('score mask.txt')} > /dev/full`, scratchFolder({ 'mask.txt': MASK }));
  expect([status, stderr]).toEqual([3, 'arrowmask: cannot write standard output: no space left on device\n']);
});

test('a closed pipe ends the run quietly', () => {
  const cwd = scratchFolder({ 'masks.txt': `${MASK}\n`.repeat(1000) });
  const { stdout, stderr } = shell(`(${commandLine('score masks.txt')}; echo exit $? >&2) | head -n 1`, cwd);
  expect([stdout, stderr]).toEqual([expect.stringContaining('mask 1: score'), 'exit 0\n']);
});
