import { TASKS } from './tasks.ts';

export interface Call {
  readonly task: keyof typeof TASKS;
  readonly input: unknown;
}

export type Reply = { fraction: number } | { output: unknown } | { failure: { message: string; cells?: unknown } };

// Each call brings a port of its own for the replies.
addEventListener('message', async ({ data: { task, input }, ports: [port] }: MessageEvent<Call>) => {
  const reply = (message: Reply): void => port.postMessage(message);
  try {
    reply({ output: await TASKS[task](input as never, (fraction: number) => reply({ fraction })) });
  } catch (error) {
    const { message, cells } = error as Error & { cells?: unknown };
    reply({ failure: { message, cells } });
  }
});
