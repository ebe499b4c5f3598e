import type { TerminalLook } from '../render/terminal.ts';

/** What the terminal on standard output can show. */
export function terminalLook(): TerminalLook {
  return { colour: !process.env.NO_COLOR && process.env.TERM !== 'dumb', columns: process.stdout.columns || 80 };
}
