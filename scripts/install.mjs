import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { writeBuilt } from './cache.mjs';

/** What the step `generate` needs. CI's `npm start` fails if one is missing. */
const FOR_GENERATE = [
  '@assemblyscript/loader',
  '@expo-google-fonts/pt-sans-narrow',
  '@resvg/resvg-wasm',
  'assemblyscript',
  'commander',
  'esbuild',
  'fflate',
  'saxes',
  'valibot',
];

/** npm writes the first after a whole install. The second stands for a part. */
const ALL = 'node_modules/.package-lock.json';
const PART = 'node_modules/.only-for-generate';

function isCurrent(mark) {
  // As `prepare` this runs within npm's own install, which writes the lock file last.
  const isPreparing = process.env.npm_lifecycle_event === 'prepare';
  return existsSync(mark) && (isPreparing || statSync(mark).mtimeMs >= statSync('package-lock.json').mtimeMs);
}

function npmCi(folder) {
  // Standard output stays free for the mask.
  const command = `npm ci --prefix ${folder} --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund`;
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

export function installAll() {
  if (!isCurrent(ALL)) npmCi('.');
}

/** On a fresh clone, installs no more than a first mask needs, in the versions of the lock file. */
export function installForGenerate() {
  if (isCurrent(PART)) return;
  if (existsSync('node_modules')) return installAll();
  const all = JSON.parse(readFileSync('package.json', 'utf8')).devDependencies;
  const devDependencies = Object.fromEntries(FOR_GENERATE.map((name) => [name, all[name]]));
  writeBuilt('build/install/package.json', JSON.stringify({ devDependencies }));
  copyFileSync('package-lock.json', 'build/install/package-lock.json');
  npmCi('build/install');
  renameSync('build/install/node_modules', 'node_modules');
  rmSync(ALL);
  writeFileSync(PART, '');
}
