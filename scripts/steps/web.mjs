// The custom element as one file, and the studio as one flat folder.
import { rmSync } from 'node:fs';
import { bundle } from '../bundle.mjs';
import { needs as libraryNeeds } from './library.mjs';

const STUDIO = 'src/web/studio';

export const needs = libraryNeeds;
export const inputs = ['src', 'scripts/bundle.mjs'];
export const outputs = ['dist/element.js', 'dist/studio/index.html'];

export async function run() {
  rmSync('dist/studio', { recursive: true, force: true });
  await Promise.all([
    bundle('element', { entryPoints: ['src/web/element/index.ts'], outfile: 'dist/element.js', minify: true }),
    bundle('studio', {
      entryPoints: ['index.html', 'icon.svg', 'css/studio.css', 'main.tsx', 'background/worker.ts'].map(
        (file) => `${STUDIO}/${file}`,
      ),
      entryNames: '[name]',
      chunkNames: '[name]-[hash]',
      loader: { '.html': 'copy', '.svg': 'copy' },
      outdir: 'dist/studio',
      splitting: true,
      minify: true,
    }),
  ]);
}
