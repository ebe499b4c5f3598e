import { ArrowmaskError } from '../mask/errors.ts';
import { toMask } from '../mask/grid.ts';
import { ALGORITHMS } from './algorithms.ts';
import { judge } from './score.ts';
import { Search } from './search.ts';
import type { Result, SearchControl, SearchRequest } from './types.ts';

/** One whole search, steered from this thread. */
export async function runSearch(request: SearchRequest, control: SearchControl = {}): Promise<Result> {
  control.signal?.throwIfAborted();
  const search = new Search(request, control);
  await ALGORITHMS[request.algorithm].run(search);
  control.signal?.throwIfAborted();
  if (!search.best) throw new ArrowmaskError('not-found', 'the search was stopped before it had a mask');
  search.report();
  const grid = { ...request.problem.template, codes: search.best.codes };
  const verdict = judge(grid, request.problem.rules);
  return {
    mask: toMask(grid, request.letters),
    ...verdict,
    seed: request.seed,
    steps: search.steps,
    seconds: search.seconds,
  };
}
