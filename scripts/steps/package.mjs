// All that goes into the package, and the licences of the libraries that are bundled in it.
import { readdirSync, readFileSync } from 'node:fs';
import { writeBuilt } from '../cache.mjs';

export const needs = ['library', 'command', 'types', 'schema', 'web'];
export const inputs = [];
export const outputs = ['dist/LICENSES.txt'];

function notice(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim());
  const by = author ? `, by ${author.name ?? author}` : '';
  return [`${name} ${version} (${license ?? 'see below'})${by}`, ...texts].join('\n\n');
}

export function run() {
  const folders = readdirSync('build/bundled').flatMap((file) => JSON.parse(readFileSync(`build/bundled/${file}`)));
  // The kernels hold parts of AssemblyScript's standard library.
  const notices = [...new Set([...folders, 'node_modules/assemblyscript'])].sort().map(notice);
  const intro = 'The files of this folder contain code from the libraries below.';
  writeBuilt('dist/LICENSES.txt', `${[intro, ...notices].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
