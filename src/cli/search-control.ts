import type { Control, Progress } from '../search/types.ts';
import { stopOnInterrupt } from './interrupt.ts';
import { counted, grouped } from './messages.ts';
import { showProgress, showsProgress } from './progress.ts';

function showSearchProgress({ fraction, score, valid, evaluations, seconds }: Progress): void {
  const best = `score ${grouped(score)}${valid ? '' : ' (invalid)'}`;
  showProgress(fraction, `${best}, ${counted(evaluations, 'step')}, ${seconds.toFixed(1)} s`);
}

/** The options with which a search shows its progress, and ends with its best mask at Ctrl-C. */
export function searchControl(): Control {
  return { stopSignal: stopOnInterrupt(), onProgress: showsProgress() ? showSearchProgress : undefined };
}
