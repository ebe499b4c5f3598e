import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

function addToHash(hash, path) {
  if (!existsSync(path)) return;
  if (statSync(path).isDirectory()) {
    for (const name of readdirSync(path).sort()) addToHash(hash, join(path, name));
  } else {
    hash.update(path).update(readFileSync(path));
  }
}

export function writeBuilt(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** Writes the module that the source imports as `#built/<name>`. */
export function writeTextModule(name, text) {
  writeBuilt(`build/${name}.js`, `export default ${JSON.stringify(text)};\n`);
}

/** Calls `run` unless the outputs exist and were made from the same inputs (files or folders). */
export async function whenStale(name, { inputs, outputs }, run) {
  const hash = createHash('sha256');
  for (const path of [...inputs, 'package-lock.json']) addToHash(hash, path);
  const digest = hash.digest('hex');
  const stamp = `build/stamps/${name}`;
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest && outputs.every(existsSync)) return;
  await run();
  writeBuilt(stamp, digest);
}
