import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';

export const inputs = ['src', 'tsconfig.json', 'scripts/tsconfig.types.json'];
export const outputs = ['dist/types/index.d.ts'];

export function run() {
  rmSync('dist/types', { recursive: true, force: true });
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.types.json'], {
    stdio: ['ignore', 2, 2],
  });
}
