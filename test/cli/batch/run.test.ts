import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { hasTerminal, runOnTerminal, scratchFolder } from '../run.ts';
import { GENERATE, generate, masksIn, QUICK, shell, startGenerate } from './command.ts';

const isLinux = process.platform === 'linux';
const hasParallel = /GNU parallel/.test(spawnSync('parallel', ['--version']).stdout);
const ENDLESS = `${QUICK} --count 1000000 --threads 2`;
const lines = (text) => text.trimEnd().split('\n');

it('writes JSON lines with their index, and sums up the scores', async () => {
  const { status, stdout, stderr } = await generate(`${QUICK} --seed 4 --count 5 --start 10 --format json`);
  const records = lines(stdout).map((line) => JSON.parse(line));
  const [best, , median, , worst] = records.map(({ score }) => score).sort((a, b) => a - b);
  expect(status).toBe(0);
  expect(records.map(({ index }) => index)).toEqual([10, 11, 12, 13, 14]);
  expect(stderr).toMatch(/^5 masks with seed 4 in /m);
  expect(stderr.replace(/(\d),(\d)/g, '$1$2')).toContain(`scores: best ${best}, median ${median}, worst ${worst}\n`);
});

it.skipIf(!hasParallel)('gives the same masks in shards under GNU parallel, also into one folder', async () => {
  const cwd = scratchFolder();
  const shards = (flags) =>
    `parallel --will-cite -k -q ${GENERATE} ${QUICK} --seed 4 --count 4 --start {} ${flags} ::: 0 4`;
  const whole = await generate(`${QUICK} --seed 4 --count 8 --threads 2`);
  const masks = whole.stdout.split(/(?<=\n)\n/);
  expect(whole.stderr).not.toContain('repeat');
  const { stdout } = await shell(shards('--format json'), cwd);
  expect(lines(stdout).map((line) => `${JSON.parse(line).mask.join('\n')}\n`)).toEqual(masks);
  expect((await shell(shards('--out-dir shared'), cwd)).status).toBe(0);
  expect(masksIn(cwd, 'shared').map(([, text]) => text)).toEqual(masks);
});

it('keeps the masks that it has when the layout has no more, and exits with 1', async () => {
  const cwd = scratchFolder();
  const { status, stderr } = await generate('--size 3x3 --effort draft --seed 1 --count 500 --out few.txt', cwd);
  const kept = readFileSync(join(cwd, 'few.txt'), 'utf8').split('\n\n').length;
  expect(status).toBe(1);
  expect(stderr).toContain(`arrowmask: the layout has no more masks to give: after ${kept} of 500`);
  expect(stderr).toMatch(/\d repeats skipped/);
});

it('names each index without a valid mask, and prints no invalid one', async () => {
  const { status, stdout, stderr } = await generate('--algorithm hillclimb --steps 5 --seed 1 --count 2');
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr.match(/^warning: skipped index \d+: .*row \d+/gm)).toHaveLength(10);
});

it('ends quietly when the pipe closes', async () => {
  const { stdout, stderr } = await shell(`${GENERATE} ${ENDLESS} | head -n 1; echo "\${PIPESTATUS[0]}"`);
  expect(stdout).toMatch(/^[0-6]{10}\n0\n$/);
  expect(stderr).toBe('');
});

it.each([1, 2])('stops at Ctrl-C after a whole mask, on %i threads', async (threads) => {
  const { child, ended } = startGenerate(`${QUICK} --count 1000000 --threads ${threads}`);
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  const { status, stdout, stderr } = await ended;
  const masks = stdout.split(/(?<=\n)\n/);
  expect(status).toBe(130);
  expect(masks.at(-1)).toMatch(/^([0-6]{10}\n){24}$/);
  expect(stderr).toContain(`${masks.length.toLocaleString('en')} of 1,000,000 masks`);
});

it.runIf(isLinux)('exits with 3 when the disk is full', async () => {
  expect(await shell(`${GENERATE} ${ENDLESS} > /dev/full`)).toMatchObject({
    status: 3,
    stderr: 'arrowmask: cannot write standard output: no space left on device\n',
  });
});

it('gives an error when a worker dies', async () => {
  const cwd = scratchFolder();
  writeFileSync(
    join(cwd, 'kill.cjs'),
    "process.once('worker', (worker) => worker.on('message', ({ task }) => task === 3 && worker.terminate()));",
  );
  const { status, stderr } = await shell(`NODE_OPTIONS='-r ./kill.cjs' ${GENERATE} ${ENDLESS}`, cwd);
  expect(status).toBe(70);
  expect(lines(stderr).at(-1)).toMatch(/^arrowmask: a worker failed/);
});

it.runIf(hasTerminal)('shows the rate and the time left on a terminal', async () => {
  const { screen } = await runOnTerminal('generate --size 10x10 --time 0.1 --count 6 --threads 1 --out /dev/null');
  expect(screen).toMatch(/█+░+ +\d+% +\d\/6, ([\d.]+ a second|[\d.]+ s each), [\d.]+ s left/);
});
