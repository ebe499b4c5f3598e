// Runs the steps in scripts/steps/. A step exports `needs` (other steps), `inputs`, `outputs` and `run`.
import { readdirSync } from 'node:fs';
import { whenStale } from './cache.mjs';

export async function build(names) {
  const all = readdirSync('scripts/steps').map((file) => file.replace(/\.mjs$/, ''));
  const done = new Set();
  async function runStep(name) {
    if (done.has(name)) return;
    done.add(name);
    const step = await import(`./steps/${name}.mjs`);
    for (const needed of step.needs ?? []) await runStep(needed);
    await whenStale(name, { inputs: [...step.inputs, `scripts/steps/${name}.mjs`], outputs: step.outputs }, step.run);
  }
  for (const name of names.length > 0 ? names : all) await runStep(name);
}
