// A page needs the search twice, in its workers and on its own thread, but should load it once. So each chunk that the
// worker imports is wrapped in a function, and the worker's source is put together from the text of those functions.
import { readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

const IMPORT = /^import(?:\{([^}]*)\}from)?"([^"]+)";/;
const EXPORT = /export\{([^}]*)\};\s*$/;

/**
 * A consumer's compiler may rewrite newer syntax with helpers that the worker lacks. This makes such a worker fail at
 * its start, where the search can still do without it.
 */
const PROBE = 'o=>[{...o},[...o],(async()=>o)()]';

/** "a as b,c" gives [[a, b], [c, c]]. */
const bindings = (list = '') =>
  list ? list.split(',').map((item) => [item.split(' ')[0], item.split(' ').at(-1)]) : [];

function link(from, to) {
  return `./${posix.relative(posix.dirname(from), to)}`;
}

/** Takes a minified chunk apart. Its function takes the exports of the chunks that it imports, and returns its own. */
function wrap(file) {
  let body = readFileSync(file, 'utf8');
  const imports = [];
  for (let match = IMPORT.exec(body); match; match = IMPORT.exec(body)) {
    imports.push({ file: posix.join(posix.dirname(file), match[2]), names: bindings(match[1]) });
    body = body.slice(match[0].length);
  }
  const exports = bindings(EXPORT.exec(body)?.[1]);
  const parameters = imports.map(({ names }) => `{${names.map(([name, local]) => `${name}:${local}`)}}`);
  const result = `{${exports.map(([local, name]) => `${name}:${local}`)}}`;
  return {
    imports: imports.map((entry) => entry.file),
    exports: exports.map(([, name]) => name),
    load: `(${parameters})=>{${body.replace(EXPORT, '')};return${result}}`,
  };
}

function rewriteChunk(file, { imports, exports, load }) {
  const lines = [
    ...imports.map((other, i) => `import{$exports as $from${i}}from"${link(file, other)}";`),
    `export const $load=${load},$exports=$load(${imports.map((_, i) => `$from${i}`)}),{${exports}}=$exports;\n`,
  ];
  writeFileSync(file, lines.join(''));
}

/** A wrapped chunk exports values, so it could not pass on a later assignment. */
function refuseLiveBindings(inputs) {
  const file = inputs.find((input) => /^export (let|var) /m.test(readFileSync(input, 'utf8')));
  if (file) throw new Error(`${file} is part of the worker, and so may export constants only`);
}

/** Turns the built worker at `entry` into the module that the other outputs import as #built/worker. */
export function inlineWorker(entry, { outputs }, fingerprint) {
  const chunks = new Map();
  (function visit(file) {
    if (chunks.has(file)) return;
    const chunk = wrap(file);
    chunk.imports.forEach(visit);
    chunks.set(file, chunk);
  })(entry);
  const files = [...chunks.keys()];
  const shared = files.slice(0, -1);
  refuseLiveBindings(shared.flatMap((file) => Object.keys(outputs[file].inputs)));
  for (const file of shared) rewriteChunk(file, chunks.get(file));

  const calls = files.map((file, i) => {
    const imported = chunks.get(file).imports.map((other) => `$${files.indexOf(other)}`);
    return `const $${i}=(\${load${i}})(${imported});`;
  });
  const source = `'use strict';const FINGERPRINT='${fingerprint}';(\${probe})([]);${calls.join('')}`;
  const lines = [
    ...shared.map((file, i) => `import{$load as load${i}}from"${link(entry, file)}";`),
    `const probe=${PROBE},load${shared.length}=${chunks.get(entry).load};`,
    `export default \`${source}//# sourceURL=arrowmask-worker.js\`;\n`,
  ];
  writeFileSync(entry, lines.join(''));

  for (const [file, { imports }] of Object.entries(outputs)) {
    if (!imports.some(({ path }) => path === '#built/worker')) continue;
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('"#built/worker"', `"${link(file, entry)}"`));
  }
}
