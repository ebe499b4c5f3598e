import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

export const inputs = ['src', 'tsconfig.json', 'scripts/tsconfig.types.json'];
export const outputs = ['dist/types/index.d.ts'];

/** The schemas of options are internal. Their declarations would need valibot, which users have not installed. */
function dropSchemas(file) {
  const statements = readFileSync(file, 'utf8').split(/^(?=import |export |declare |\/\*\*)/m);
  const isSchema = (statement) => /^import \* as v |^(export )?declare .*\bv\.[A-Z]/s.test(statement);
  const isItsComment = (statement, i) => statement.startsWith('/**') && isSchema(statements[i + 1]);
  writeFileSync(
    file,
    statements.filter((statement, i) => !isSchema(statement) && !isItsComment(statement, i)).join(''),
  );
}

export function run() {
  rmSync('dist/types', { recursive: true, force: true });
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.types.json'], {
    stdio: ['ignore', 2, 2],
  });
  for (const name of readdirSync('dist/types', { recursive: true })) {
    if (name.endsWith('.d.ts')) dropSchemas(`dist/types/${name}`);
  }
}
