// Installs the dependencies where they are missing, then builds the named steps (all, if none is named).
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const installed = 'node_modules/.package-lock.json';
// As `prepare` this runs within npm's own install, which writes the lock file last.
const isPreparing = process.env.npm_lifecycle_event === 'prepare';
const isOutdated = () => !isPreparing && statSync(installed).mtimeMs < statSync('package-lock.json').mtimeMs;
if (!existsSync(installed) || isOutdated()) {
  // Standard output stays free for the mask.
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}

const { build } = await import('./build.mjs');
await build(process.argv.slice(2));
