import { EXIT, setExitCode } from './exit.ts';
import { clearProgress } from './progress.ts';

/** npm and npx pass on the signal that the terminal has already sent, so one Ctrl-C can arrive twice. */
const ECHO_MS = 200;

/** The signal aborts at the first Ctrl-C, and the exit code becomes 130. A second one ends the process. */
export function stopOnInterrupt(): AbortSignal {
  const controller = new AbortController();
  let first: number | undefined;
  process.on('SIGINT', () => {
    first ??= performance.now();
    setExitCode(EXIT.interrupted);
    controller.abort();
    if (performance.now() - first < ECHO_MS) return;
    clearProgress();
    process.exit();
  });
  return controller.signal;
}
