// Runs the steps in scripts/steps/. A step exports `needs` (other steps), `inputs`, `outputs` and `run`.
import { readdirSync } from 'node:fs';
import { whenStale } from './cache.mjs';

export async function build(names) {
  const all = readdirSync('scripts/steps').map((file) => file.replace(/\.mjs$/, ''));
  const done = new Set();
  async function runStep(name) {
    if (done.has(name)) return;
    if (!all.includes(name)) throw new Error(`There is no step "${name}". The steps are ${all.join(', ')}.`);
    done.add(name);
    const { needs = [], inputs, outputs, run } = await import(`./steps/${name}.mjs`);
    for (const needed of needs) await runStep(needed);
    // A step is stale whenever one that it needs has changed.
    const stamps = needs.map((needed) => `build/stamps/${needed}`);
    await whenStale(name, { inputs: [...inputs, ...stamps, `scripts/steps/${name}.mjs`], outputs }, run);
  }
  for (const name of names.length > 0 ? names : all) await runStep(name);
}
