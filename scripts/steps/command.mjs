import { chmodSync, rmSync } from 'node:fs';
import { bundle, commandOptions } from '../bundle.mjs';
import { writeBuilt } from '../cache.mjs';

export const needs = ['generate', 'kernels', 'english'];
export const inputs = [];
export const outputs = ['dist/cli.js', 'dist/cli/main.js'];

const BIN = `#!/usr/bin/env node
import { createRequire } from 'node:module';

if (process.argv[2] === 'generate') createRequire(import.meta.url)('./generate/main.cjs');
else import('./cli/main.js');
`;

export async function run() {
  rmSync('dist/cli', { recursive: true, force: true });
  await bundle('command', {
    ...commandOptions(),
    outdir: 'dist/cli',
    splitting: true,
    // commander is CommonJS and requires Node's own modules.
    banner: { js: "import{createRequire as makeRequire}from'node:module';const require=makeRequire(import.meta.url);" },
  });
  writeBuilt('dist/cli.js', BIN);
  chmodSync('dist/cli.js', 0o755);
}
