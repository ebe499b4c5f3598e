import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, hasTerminal, runOnTerminal, scratchFolder } from './run.ts';

const HOPELESS = 'generate --size 60 --algorithm genetic --time 3600 --threads 1';

test.skipIf(!hasTerminal)('Ctrl-C says so if the best mask is invalid, and saves nothing', async () => {
  const cwd = scratchFolder();
  const { status, screen } = await runOnTerminal(`${HOPELESS} --out mask.txt`, { cwd, interruptAt: /\(invalid\)/ });
  expect(screen).toMatch(/arrowmask: no valid mask was found .* invalid at row \d/);
  expect([status, readdirSync(cwd)]).toEqual([130, []]);
});

test('a second Ctrl-C ends a command whose reader does not read', async () => {
  // The violations of this mask take 770 KB, several times what a pipe holds.
  const args = 'generate --size 256 --seed 1 --algorithm hillclimb --steps 1 --format json'.split(' ');
  const child = spawn(process.execPath, [CLI, ...args]);
  await once(child.stdout, 'readable');
  const presses = setInterval(() => child.kill('SIGINT'), 50);
  onTestFinished(() => {
    clearInterval(presses);
    child.kill('SIGKILL');
  });
  expect(await once(child, 'exit')).toEqual([130, null]);
  expect(String(child.stdout.read())).not.toMatch(/\n$/);
});
