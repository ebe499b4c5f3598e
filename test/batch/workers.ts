import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from '../cli/run.ts';
import { root } from '../process.ts';

export const workerSource = readFileSync(join(root, 'dist/worker.js'), 'utf8');

/** The URL of a worker's file that lasts for one test. */
export const workerFile = (source) => pathToFileURL(join(scratchFolder({ 'worker.cjs': source }), 'worker.cjs'));

/** The real worker, which also runs `code` for each `order` that it gets. */
export const workerThat = (code) =>
  workerFile(`${workerSource}\nrequire('node:worker_threads').parentPort.on('message', (order) => { ${code} });`);

/** The real worker, and a list of the orders that it has got so far, as [thread, kind, index]. */
export function watchedWorker() {
  const workerUrl = workerThat(`
    const line = JSON.stringify([require('node:worker_threads').threadId, order.kind, order.request?.index]);
    require('node:fs').appendFileSync(__filename + '.log', line + '\\n');`);
  const orders = (kind) =>
    readFileSync(new URL(`${workerUrl}.log`), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .filter((order) => order[1] === kind);
  return { workerUrl, orders };
}

export const timeless = ({ seconds: _seconds, ...result }) => result;
