import { existsSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const entries = { index: 'src/index.ts', render: 'src/render.ts', fit: 'src/fit.ts', puzzle: 'src/puzzle.ts' };

export const needs = ['kernels'];
export const inputs = ['src', 'build/kernels'];
export const outputs = ['dist/index.js'];

export async function run() {
  rmSync('dist/chunks', { recursive: true, force: true });
  const common = { bundle: true, format: 'esm', splitting: true, outdir: 'dist', chunkNames: 'chunks/[name]-[hash]' };
  const entryPoints = Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(file)));
  await build({ ...common, entryPoints, minify: true, external: ['node:*'] });
  if (existsSync('src/cli/main.ts')) {
    await build({ ...common, entryPoints: { cli: 'src/cli/main.ts' }, platform: 'node', packages: 'external' });
  }
}
