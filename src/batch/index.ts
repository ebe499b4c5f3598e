import { buildRequest, checkSearchOptions } from '../search/request.ts';
import { runSearch } from '../search/run.ts';
import type { Result, SearchOptions } from '../search/types.ts';

export async function generate(options: SearchOptions = {}): Promise<Result> {
  checkSearchOptions(options);
  return runSearch(buildRequest(options), options);
}
