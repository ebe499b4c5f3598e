import { type Annealer, openAnnealer } from '../../engine/anneal.ts';
import type { Algorithm, Search } from '../search.ts';
import type { SearchRequest } from '../types.ts';
import { bentArrowCost } from './arrow-cost.ts';
import { climateOf, heatOf } from './climate.ts';
import { reassignArrows } from './reassign.ts';
import { repair } from './repair.ts';
import { SCHEDULES } from './schedules.ts';
import { randomStart } from './start.ts';
import { varietyBias } from './variety.ts';

function openLocalSearch(request: SearchRequest): Annealer {
  return openAnnealer(request.problem, varietyBias(request, climateOf(request.problem.rules).temperature));
}

async function run(search: Search): Promise<void> {
  const { problem, budget } = search.request;
  const climate = climateOf(problem.rules);
  const annealer = openLocalSearch(search.request);
  try {
    const heat = heatOf(climate, SCHEDULES.whole);
    const seconds = budget.seconds < Infinity ? 0.97 * budget.seconds - search.seconds : undefined;
    const job = {
      codes: randomStart(problem.template, search.random),
      seed: search.random.next(),
      steps: budget.steps,
      seconds,
      heat,
      target: budget.target,
    };
    const found = await search.runJob(annealer, job);
    const { codes } = await repair(search, annealer, climate, found.codes);
    search.best = { codes: reassignArrows({ ...problem.template, codes }, bentArrowCost(problem)), score: found.score };
  } finally {
    annealer.close();
  }
}

export const anneal: Algorithm = { run, openLocalSearch, stepsPerCell: 220_000 };
