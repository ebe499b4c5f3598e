// npm run bench [-- [--full] [SUITE...]]
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import type { Row, Suite } from './row.ts';

const full = process.argv.includes('--full');
const known = readdirSync('bench/suites').map((file) => file.replace(/\.ts$/, ''));
const named = process.argv.slice(2).filter((argument) => argument !== '--full');
const unknown = named.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". The suites are ${known.join(', ')}.`);
  process.exit(2);
}

function verdict({ value, target }: Row): string {
  if (!target) return '';
  const { atLeast = -Infinity, atMost = Infinity } = target;
  const bound = target.atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`;
  return `${value >= atLeast && value <= atMost ? 'met' : 'MISSED'}: ${bound}`;
}

const suites: Record<string, Row[]> = {};
for (const name of named.length > 0 ? named : known) {
  console.log(`\n${name}`);
  const suite: Suite = await import(`./suites/${name}.ts`);
  suites[name] = await suite.run({ full });
  for (const row of suites[name]) {
    const value = row.value.toLocaleString(
      'en',
      Math.abs(row.value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
    );
    console.log(`  ${row.name.padEnd(72)} ${value.padStart(11)} ${row.unit.padEnd(10)} ${verdict(row)}`.trimEnd());
  }
}

const machine = { cpu: cpus()[0].model, cores: cpus().length, node: process.version };
mkdirSync('build/bench', { recursive: true });
writeFileSync('build/bench/results.json', `${JSON.stringify({ version: 1, machine, full, suites }, null, 2)}\n`);
console.log('\nWrote build/bench/results.json');
