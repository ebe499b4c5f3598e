import { type Annealer, openAnnealer } from '../../engine/anneal.ts';
import { FREE } from '../../mask/grid.ts';
import type { Algorithm, Search } from '../search.ts';
import type { SearchRequest } from '../types.ts';
import { bentArrowCost } from './arrow-cost.ts';
import { annealInBands, suitsBands } from './bands.ts';
import { climateOf, heatOf } from './climate.ts';
import { evolve, populationSize } from './evolve.ts';
import { K } from './knobs.ts';
import { reassignArrows } from './reassign.ts';
import { repair } from './repair.ts';
import { SCHEDULES } from './schedules.ts';
import { randomStart } from './start.ts';
import { varietyBias } from './variety.ts';
import type { Workshop } from './workshop.ts';

function openLocalSearch(request: SearchRequest): Annealer {
  return openAnnealer(request.problem, varietyBias(request, climateOf(request.problem.rules).temperature));
}

async function annealOnce({ search, annealer, climate }: Workshop): Promise<Uint8Array> {
  const { problem, budget } = search.request;
  const { codes } = await search.runJob(annealer, {
    codes: randomStart(problem.template, search.random),
    seed: search.random.next(),
    steps: search.stepsLeft,
    seconds: budget.seconds < Infinity ? 0.97 * budget.seconds - search.seconds : undefined,
    heat: heatOf(climate, SCHEDULES.whole),
    target: budget.target,
  });
  return codes;
}

async function findPattern(workshop: Workshop): Promise<Uint8Array> {
  const size = workshop.free.length > 0 ? populationSize(workshop) : 1;
  if (size > 1) return (await evolve(workshop, size)) ?? annealOnce(workshop);
  return K.bands && suitsBands(workshop) ? annealInBands(workshop) : annealOnce(workshop);
}

async function run(search: Search): Promise<void> {
  const { problem } = search.request;
  const { template } = problem;
  const climate = climateOf(problem.rules);
  const annealer = openLocalSearch(search.request);
  try {
    const free = [...template.codes.keys()].filter((cell) => template.codes[cell] === FREE);
    const found = await findPattern({ search, annealer, climate, free });
    const codes = await repair(search, annealer, climate, [found, search.best?.codes ?? found]);
    search.best = { codes: reassignArrows({ ...template, codes }, bentArrowCost(problem)), score: -Infinity };
  } finally {
    annealer.close();
  }
}

export const anneal: Algorithm = { run, openLocalSearch, stepsPerCell: 200_000 };
