import type { AnnealJob } from '../../engine/anneal.ts';
import { positionOf } from '../../mask/grid.ts';
import { heatOf } from './climate.ts';
import { K } from './knobs.ts';
import { Population } from './population.ts';
import { focusAround } from './repair.ts';
import { SCHEDULES } from './schedules.ts';
import { joinAlong, type Seam, SeamFinder } from './seam.ts';
import { randomStart } from './start.ts';
import { expectedSteps, runRound, type Workshop } from './workshop.ts';

/** The population has REFERENCE.size members at this area and budget. */
const REFERENCE = { area: 400, stepsPerCell: 60_000 };
const LARGEST_POPULATION = 1000;
/** Progress is reported between rounds. */
const LARGEST_ROUND = 64;
const REHEAT = { radius: 4, stepsPerCell: 600 };

/** Fewer than a handful are not worth having: one long anneal then does better. */
export function populationSize({ search, free }: Workshop): number {
  const stepsPerCell = expectedSteps(search) / free.length;
  const smallness = Math.min(1, REFERENCE.area / free.length);
  const size = Math.round(K.n * Math.sqrt(stepsPerCell / REFERENCE.stepsPerCell) * smallness);
  return size < K.least ? 1 : Math.min(size, LARGEST_POPULATION);
}

async function found(workshop: Workshop, population: Population, size: number): Promise<void> {
  const { search, climate } = workshop;
  const { problem, budget } = search.request;
  const heat = heatOf(climate, SCHEDULES.whole);
  const steps = Math.ceil((K.f * expectedSteps(search)) / size);
  for (let count = Math.min(Math.ceil(size / 2), LARGEST_ROUND); count > 0 && !search.done; ) {
    const jobs = Array.from({ length: count }, () => ({
      codes: randomStart(problem.template, search.random),
      seed: search.random.next(),
      steps,
      heat,
      localBelow: Infinity,
      target: budget.target,
    }));
    for (const outcome of await runRound(workshop, jobs)) population.add(outcome);
    const wanted = Math.min((K.f * population.members.length) / search.fraction, LARGEST_POPULATION);
    count = Math.min(Math.round(wanted - population.members.length), LARGEST_ROUND);
  }
}

function makeBreeder({ search, climate, free }: Workshop, { members }: Population): () => AnnealJob {
  const { random, request } = search;
  const { template } = request.problem;
  const seams = new SeamFinder(template, climate.temperature);
  const mending = heatOf(climate, [
    [0, K.T0, K.l0],
    [0.9, K.T1, K.l1],
    [1, 0.25, 1.2 * K.l1],
  ]);
  const reheating = heatOf(climate, SCHEDULES.whole);
  const anyMember = () => members[random.below(members.length)];
  const anyCell = (): number => free[random.below(free.length)];
  return () => {
    let best: Seam | undefined;
    for (let i = 0; i < K.cuts; i++) {
      const seam = seams.find(anyMember(), anyMember(), random.below(2), anyCell());
      if (seam.rating < (best?.rating ?? Infinity)) best = seam;
    }
    // Where the members have become too alike to cross, a patch of one is melted instead.
    const { codes, focus } = best
      ? joinAlong(best)
      : { codes: anyMember().codes, focus: focusAround(template, [positionOf(template, anyCell())], REHEAT.radius) };
    let area = 1;
    for (const cell of free) area += focus[cell];
    const steps = Math.ceil(area * (best ? K.spc : REHEAT.stepsPerCell));
    return {
      codes,
      focus,
      steps,
      seed: random.next(),
      heat: best ? mending : reheating,
      target: request.budget.target,
    };
  };
}

/** Short anneals, then rounds of children: two masks joined along a seam, which is annealed. */
export async function evolve(workshop: Workshop, size: number): Promise<Uint8Array | undefined> {
  const { search, free } = workshop;
  const population = new Population();
  search.population = () => population.members.map(({ codes }) => codes);
  await found(workshop, population, size);
  if (search.done) return population.best?.codes;
  const breed = makeBreeder(workshop, population);
  const founded = search.fraction;
  let unplanned = search.stepsLeft;
  const planRound = (): AnnealJob[] => {
    const jobs: AnnealJob[] = [];
    const localBelow = population.worst.rank;
    while (
      jobs.length < Math.min(K.round * population.members.length, LARGEST_ROUND) &&
      unplanned > 0 &&
      !search.interrupted
    ) {
      const job = breed();
      jobs.push({ ...job, localBelow, steps: Math.min(job.steps, unplanned) });
      unplanned -= job.steps;
    }
    return jobs;
  };
  for (let jobs = planRound(); jobs.length > 0 && !search.done; ) {
    // The next round is bred while this one runs, which keeps the workers busy.
    const running = runRound(workshop, jobs);
    jobs = planRound();
    const children = await running;
    const alike = K.div * free.length * (1 - (0.85 * (search.fraction - founded)) / (1 - founded));
    for (const child of children) population.challenge(child, alike);
  }
  return population.best?.codes;
}
