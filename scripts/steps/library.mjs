// The entries of the package and its command.
import { existsSync, rmSync } from 'node:fs';
import { bundle, commandOptions } from '../bundle.mjs';

const entries = ['index', 'render', 'fit', 'puzzle', 'export'].map((name) => `src/${name}.ts`).filter(existsSync);
const data = ['english', 'fonts'].filter((name) => existsSync(`scripts/steps/${name}.mjs`));

export const needs = ['kernels', 'worker', ...data];
export const inputs = ['src', 'package.json', 'scripts/bundle.mjs'];
export const outputs = ['dist/index.js'];

export async function run() {
  for (const folder of ['dist/chunks', 'dist/cli']) rmSync(folder, { recursive: true, force: true });
  await Promise.all([
    bundle('library', {
      entryPoints: entries,
      outdir: 'dist',
      splitting: true,
      chunkNames: 'chunks/[name]-[hash]',
      minify: true,
    }),
    existsSync('src/cli/main.ts') && bundle('command', commandOptions('dist')),
  ]);
}
