import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasTerminal, run, runOnTerminal, scratchFolder } from './run.ts';

const QUICK = 'generate --effort draft --seed 5';
const HOPELESS = 'generate --algorithm hillclimb --steps 1 --seed 1';

test('a pipe gets mask text that score reads back, and the same mask as JSON', () => {
  const text = run(`${QUICK} --size 9x7`);
  const json = run(`${QUICK} --size 9x7 --format json`);
  const result = JSON.parse(json.stdout);
  expect(text.stdout).toMatch(/^([0-6]{9}\n){7}$/);
  expect(text.stderr).toContain(`score ${result.score.toLocaleString('en')}, valid, seed 5, `);
  expect(result).toMatchObject({ version: 1, index: 0, valid: true, seed: 5, violations: [] });
  expect(result.mask).toEqual(text.stdout.trim().split('\n'));
  expect(Math.min(result.steps, result.seconds)).toBeGreaterThan(0);
  const cwd = scratchFolder({ text: text.stdout, json: json.stdout });
  const scored = run('score text json', { cwd });
  expect(scored.stdout.match(/(?<=: )score.*/g)).toEqual(Array(2).fill(`${text.stderr.split(', seed')[0]}, 9x7`));
  expect([text.status, json.status, scored.status]).toEqual([0, 0, 0]);
});

test('a layout keeps only its shape, and a template its cells', () => {
  const input = '......##\n......##\n........\n.1summer\n........\n........\n........\n';
  const shaped = run(`${QUICK} --layout -`, { input });
  expect(shaped.stdout).toMatch(/^([0-6]{6}##\n){2}([0-6]{8}\n){5}$/);
  expect(run(`${QUICK} --template -`, { input }).stdout.split('\n')[3]).toMatch(/^.1SUMMER$/);
});

test('the ending of --out chooses a picture', () => {
  const cwd = scratchFolder();
  for (const name of ['mask.svg', 'mask.png']) {
    expect(run(`${QUICK} --size 6 --out ${name}`, { cwd })).toMatchObject({ status: 0, stdout: '' });
  }
  expect(readFileSync(join(cwd, 'mask.svg'), 'utf8')).toContain('<svg');
  expect(readFileSync(join(cwd, 'mask.png'), 'latin1')).toMatch(/^\x89PNG/);
});

test('an invalid mask is never passed off as a result', () => {
  const cwd = scratchFolder({ 'mask.json': 'old' });
  const complaint = expect.stringMatching(/^arrowmask: no valid mask was found .* row \d+, column \d+.*\n$/);
  expect(run(HOPELESS)).toMatchObject({ status: 1, stdout: '', stderr: complaint });
  expect(run(`${HOPELESS} --out mask.json`, { cwd })).toMatchObject({ status: 1, stderr: complaint });
  expect([readdirSync(cwd), readFileSync(join(cwd, 'mask.json'), 'utf8')]).toEqual([['mask.json'], 'old']);
  const { status, stdout } = run(`${HOPELESS} --format json`);
  expect([status, JSON.parse(stdout).valid]).toEqual([1, false]);
});

test("--set reaches the thesis' parameters", () => {
  const climb = (more) => JSON.parse(run(`generate --algorithm hillclimb --steps 3000 --seed 1 -f json${more}`).stdout);
  expect(climb(' --set sigma=1').mask).not.toEqual(climb('').mask);
});

test.skipIf(!hasTerminal)('on a terminal, Ctrl-C clears the progress line and draws the best mask', async () => {
  const { status, screen } = await runOnTerminal('generate --size 8 --time 3600 --threads 1', {
    env: { NO_COLOR: '1' },
    interruptAt: /% {2}score [\d,]+, /,
  });
  const afterProgress = screen.split('\r\x1b[K').at(-1);
  expect(afterProgress).toMatch(/^ +1 {3}2.*\n +┌───┬.*[→↓].*┘\n.*stopped early: score [\d,]+, valid/s);
  expect(status).toBe(130);
});

test.skipIf(!hasTerminal)('a terminal is not sent a PNG', async () => {
  const { status, screen } = await runOnTerminal('generate --format png');
  expect([status, screen]).toEqual([2, 'arrowmask: a terminal cannot show PNG; add --out FILE.png\n']);
});
