import type { Command } from 'commander';
import { generate } from '../../batch/index.ts';
import { addOutputFlags, chooseFormat, type OutputFlags } from '../flags.ts';
import { stopOnInterrupt } from '../interrupt.ts';
import { say } from '../messages.ts';
import { openOutput } from '../output.ts';
import { showsProgress } from '../progress.ts';
import {
  describeResult,
  formatResult,
  MASK_FORMATS,
  type MaskFormat,
  requireValid,
  showSearchProgress,
  warnAbout,
} from '../results.ts';
import { addSearchFlags, readSearchFlags, type SearchFlags } from '../search-flags.ts';

type Flags = SearchFlags & OutputFlags<MaskFormat>;

async function run(flags: Flags): Promise<void> {
  const format = chooseFormat(flags, MASK_FORMATS);
  const options = await readSearchFlags(flags);
  const output = openOutput(flags.out, format);
  const stopSignal = stopOnInterrupt();
  const result = await generate({
    ...options,
    stopSignal,
    onProgress: showsProgress() ? showSearchProgress : undefined,
  });
  requireValid(result);
  await output.write(await formatResult(result, format, output.isTerminal));
  output.close();
  warnAbout(result.warnings);
  say(describeResult(result));
}

export function define(command: Command): void {
  command.description('make a mask, or many');
  addOutputFlags(addSearchFlags(command), MASK_FORMATS).action(run);
}
