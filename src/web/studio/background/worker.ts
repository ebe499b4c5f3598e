import type { ArrowmaskError } from '../../../index.ts';
import { TASKS } from './tasks.ts';

export interface Call {
  readonly task: keyof typeof TASKS;
  readonly input: unknown;
}

/** An error loses its own fields on the way between threads, so they travel as plain data. */
export type Failure = Pick<ArrowmaskError, 'message' | 'code' | 'cells'>;

export type Reply = { fraction: number } | { output: unknown } | { failure: Failure };

// Each call brings a port of its own for the replies.
addEventListener('message', async ({ data: { task, input }, ports: [port] }: MessageEvent<Call>) => {
  const reply = (message: Reply): void => port.postMessage(message);
  try {
    reply({ output: await TASKS[task](input as never, (fraction: number) => reply({ fraction })) });
  } catch (error) {
    const { message, code, cells } = error as Failure;
    reply({ failure: { message, code, cells } });
  }
});
