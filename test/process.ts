import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Starts a program. `ended` resolves with its exit status and all that it wrote. */
export function start(program, args, options = {}) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  const written = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream]?.setEncoding('utf8').on('data', (text) => {
      written[stream] += text;
    });
  }
  const ended = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ status, ...written }));
  });
  return { child, ended };
}

/** Resolves with the standard output of a program that must succeed. */
export async function succeed(program, args, options) {
  const { status, stdout, stderr } = await start(program, args, options).ended;
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} exited with ${status}\n${stdout}${stderr}`);
  return stdout;
}

/** Runs an ES module in a Node process of its own, which must exit by itself, and parses the JSON that it prints. */
export async function evaluate(source, cwd = root, flags = []) {
  return JSON.parse(await succeed(process.execPath, [...flags, '--input-type=module', '-e', source], { cwd }));
}
