import { chmodSync, rmSync } from 'node:fs';
import { bundle, commandOptions } from '../bundle.mjs';
import { writeBuilt } from '../cache.mjs';

export const needs = ['generate', 'kernels', 'english'];
export const inputs = [];
export const outputs = ['dist/bin.cjs', 'dist/cli.js', 'dist/cli/main.js'];

/** CommonJS, so that `generate` starts without Node's loader of ES modules. */
const BIN = `#!/usr/bin/env node
if (process.argv[2] === 'generate') require('./generate/main.cjs');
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
  writeBuilt('dist/bin.cjs', BIN);
  writeBuilt('dist/cli.js', "#!/usr/bin/env node\nimport './bin.cjs';\n");
  for (const file of ['dist/bin.cjs', 'dist/cli.js']) chmodSync(file, 0o755);
}
