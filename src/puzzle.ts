import { runOnThreads, threadsForOne } from './batch/generate.ts';
import { type ThreadOptions, threadOptions } from './batch/options.ts';
import { puzzleOptions, takeOrder } from './fill/pipeline/order.ts';
import { Series } from './fill/pipeline/series.ts';
import type { MadePuzzle, PuzzleOptions } from './fill/types.ts';
import { checkSearchOptions } from './search/request.ts';

export { fill } from './fill/fill.ts';
export type { FilledPuzzle, FillOptions, MadePuzzle, PuzzleProgress } from './fill/types.ts';
export { readWordList, type WordList } from './fill/words/index.ts';
export type { Entry, Puzzle } from './mask/puzzle.ts';

export interface MakePuzzlesOptions extends PuzzleOptions, ThreadOptions {}

/** Makes whole puzzles, one after another: mask, fill and clues. Later ones avoid the answers of earlier ones. */
export async function* makePuzzles(options: MakePuzzlesOptions = {}): AsyncGenerator<MadePuzzle, void, undefined> {
  checkSearchOptions(options, { ...puzzleOptions(), ...threadOptions() });
  const { count = 1, signal, workerUrl } = options;
  const series = new Series(await takeOrder(options), options, (request, control) =>
    runOnThreads(request, threadsForOne(request, options), { ...control, workerUrl }),
  );
  for (let index = 0; index < count; index++) {
    signal?.throwIfAborted();
    yield await series.make(index);
  }
}
