// The command for `npm start`: `generate` alone, so that a first mask waits for nothing else to be built.
import { rmSync } from 'node:fs';
import { bundle, commandOptions } from '../bundle.mjs';

export const needs = ['worker'];
export const inputs = ['src', 'package.json', 'scripts/bundle.mjs'];
export const outputs = ['build/start/cli.js'];

const generateAlone = {
  name: 'generate-alone',
  setup(build) {
    build.onLoad({ filter: /cli[\\/]commands[\\/]\w+\.ts$/ }, ({ path }) =>
      path.endsWith('generate.ts') ? undefined : { contents: 'export function define() {}' },
    );
  },
};

export async function run() {
  rmSync('build/start', { recursive: true, force: true });
  await bundle('start', { ...commandOptions('build/start'), plugins: [generateAlone] });
}
