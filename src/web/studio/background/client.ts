import type { TASKS } from './tasks.ts';
import type { Call, Reply } from './worker.ts';

type Tasks = typeof TASKS;

interface Control {
  readonly signal?: AbortSignal;
  readonly onFraction?: (fraction: number) => void;
}

/** Kept between tasks, because it holds the loaded code and the word list. */
let idle: Worker | undefined;

/** Runs a task in a worker that nothing else uses meanwhile, so cancelling can simply end the worker. */
export function inBackground<Name extends keyof Tasks>(
  task: Name,
  input: Parameters<Tasks[Name]>[0],
  { signal, onFraction }: Control = {},
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  signal?.throwIfAborted();
  const worker = idle ?? new Worker(new URL('worker.js', document.baseURI), { type: 'module' });
  const { port1: replies, port2 } = new MessageChannel();
  idle = undefined;
  return new Promise((resolve, reject) => {
    function release(reusable: boolean): void {
      signal?.removeEventListener('abort', cancel);
      replies.close();
      if (reusable && !idle) idle = worker;
      else worker.terminate();
    }
    function cancel(): void {
      release(false);
      reject(signal?.reason);
    }
    signal?.addEventListener('abort', cancel);
    worker.onerror = () => {
      release(false);
      reject(new Error('a part of the studio could not be loaded; is its server still running?'));
    };
    replies.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('fraction' in data) return onFraction?.(data.fraction);
      // A worker remembers a module that failed to load, so one that failed is not used again.
      release('output' in data);
      if ('output' in data) resolve(data.output as Awaited<ReturnType<Tasks[Name]>>);
      else reject(data.failure);
    };
    worker.postMessage({ task, input } satisfies Call, [port2]);
  });
}
