import { Hillclimber } from '../../engine/hillclimb.ts';
import type { Algorithm, Search } from '../search.ts';
import { BanReview } from './ban.ts';
import { initialMask } from './initial-mask.ts';
import { resolveParameters } from './parameters.ts';

/** Algorithm 3 of the thesis. The climb is cut into jobs only so that the ban can be reviewed between them. */
async function run(search: Search): Promise<void> {
  const { problem, budget } = search.request;
  const parameters = resolveParameters('hillclimb', search.request.parameters);
  const { patience } = parameters;
  const climber = new Hillclimber(problem, parameters);
  const ban = new BanReview(search);
  try {
    let codes = initialMask(climber.template, climber.choices, parameters.initialMask, search.random);
    let failures = 0;
    do {
      const steps = Math.min(search.stepsLeft, ban.interval);
      const job = { codes, seed: search.random.next(), steps, patience, failures, target: budget.target };
      codes = (await search.runJob(climber, { ...job, lifted: ban.lifted })).codes;
      failures = climber.failures;
      ban.update();
    } while (!search.done && climber.canMutate && failures < patience);
  } finally {
    climber.close();
  }
}

export const hillclimb: Algorithm = { run, stepsPerCell: 20_000 };
