import type { Annealer, AnnealJob, AnnealOutcome } from '../../engine/anneal.ts';
import type { Search } from '../search.ts';
import type { Climate } from './climate.ts';

/** A modest machine. It only sizes the plan for a time limit; the clock decides when each phase ends. */
const STEPS_PER_SECOND = 55_000_000;

/** What the phases of one search work with. */
export interface Workshop {
  readonly search: Search;
  readonly annealer: Annealer;
  readonly climate: Climate;
  /** The cells that the template leaves free. */
  readonly free: readonly number[];
}

export function expectedSteps({ request: { budget } }: Search): number {
  return Math.min(budget.steps, budget.seconds * STEPS_PER_SECOND);
}

export function runRound({ search, annealer }: Workshop, jobs: readonly AnnealJob[]): Promise<AnnealOutcome[]> {
  return search.runRound(annealer, jobs) as Promise<AnnealOutcome[]>;
}
