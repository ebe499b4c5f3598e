// Installs the dependencies where they are missing, then builds the named steps (all, if none is named).
import { fileURLToPath } from 'node:url';
import { build } from './build.mjs';
import { installAll, installForGenerate } from './install.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const steps = process.argv.slice(2);
if (String(steps) === 'generate') installForGenerate();
else installAll();
if (String(steps) !== '--install-only') await build(steps);
