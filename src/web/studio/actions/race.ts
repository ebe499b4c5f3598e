import { generate } from '../../../index.ts';
import { toTemplate } from '../model/work.ts';
import { ALGORITHMS, type Algorithm } from '../state/settings.ts';
import { type Lane, state, update } from '../state/store.ts';
import { extendCurve } from './generate.ts';
import { runJob, showFraction } from './job.ts';

type Standing = Omit<Lane, 'algorithm' | 'curve'> & { readonly seconds: number };

function advance(algorithm: Algorithm, standing: Standing): void {
  const { mask, score, valid, evaluations } = standing;
  const curve = extendCurve(state.lanes.find((lane) => lane.algorithm === algorithm)?.curve ?? [], standing);
  const others = state.lanes.filter((lane) => lane.algorithm !== algorithm);
  update({ lanes: [...others, { algorithm, mask, score, valid, evaluations, curve }] });
}

/** The algorithms take turns on one thread, so that the race is fair however many cores there are. */
export function race(): Promise<void> {
  const { raceSeconds: seconds, seed } = state.settings;
  const shared = { template: toTemplate(state.work), style: state.work.style, seconds, seed, threads: 1 };
  update({ lanes: [] });
  return runJob('race', async (control) => {
    for (const [turn, algorithm] of ALGORITHMS.entries()) {
      if (control.stopSignal.aborted) return;
      const result = await generate({
        ...shared,
        ...control,
        algorithm,
        onProgress(progress) {
          if (control.signal.aborted) return;
          advance(algorithm, progress);
          showFraction((turn + progress.fraction) / ALGORITHMS.length);
        },
      });
      control.signal.throwIfAborted();
      advance(algorithm, { ...result, evaluations: result.steps });
    }
  });
}
