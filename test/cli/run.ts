import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** A folder with these files, which goes when the test ends. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'arrowmask-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

const words = (args) => (Array.isArray(args) ? args : args.split(' '));

/** Runs the built command. The arguments are a list, or one string with spaces between them. */
export const run = (args, options = {}) =>
  spawnSync(process.execPath, [CLI, ...words(args)], { encoding: 'utf8', ...options });

const quote = (word) => `'${word.replaceAll("'", "'\\''")}'`;

/** The command as a line for a shell. */
export const commandLine = (args) => [process.execPath, CLI, ...words(args)].map(quote).join(' ');

/** util-linux's `script` gives a command a terminal. That of BSD takes other options. */
export const hasTerminal = /util-linux/.test(spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout ?? '');

/** Resolves with all that the terminal was sent. Presses Ctrl-C once that matches `interruptAt`. */
export function runOnTerminal(args, { cwd, env = {}, columns = 80, interruptAt } = {}) {
  const child = spawn('script', ['-qec', `stty cols ${columns}; exec ${commandLine(args)}`, '/dev/null'], {
    cwd,
    env: { ...process.env, SHELL: '/bin/sh', TERM: 'xterm-256color', NO_COLOR: '', ...env },
  });
  onTestFinished(() => {
    child.kill();
  });
  let screen = '';
  let awaited = interruptAt;
  child.stdout.setEncoding('utf8').on('data', (text) => {
    screen += text;
    if (!awaited?.test(screen)) return;
    awaited = undefined;
    child.stdin.write('\x03');
  });
  return new Promise((resolve) => {
    child.on('close', (status) => resolve({ status, screen: screen.replaceAll('\r\n', '\n') }));
  });
}
