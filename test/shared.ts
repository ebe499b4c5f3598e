import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../../shared', import.meta.url));

/** Reference material that belongs to others. Tests that read it use `skipIf(!hasShared)`. */
export const hasShared = existsSync(join(folder, 'masks'));

export const sharedPath = (path) => join(folder, path);

export const readShared = (path) => readFileSync(sharedPath(path), 'utf8');

export const listShared = (path) =>
  readdirSync(sharedPath(path))
    .sort()
    .map((name) => `${path}/${name}`);
