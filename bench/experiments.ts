// Reruns the experiments of the thesis, and plots them into build/experiments/.
import { mkdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { FIGURES } from './experiments/figures.ts';
import { FOLDER, Lab } from './experiments/lab.ts';

const known = Object.keys(FIGURES);

function refuse(message: string): never {
  console.error(`${message}\nUsage: npm run experiments -- [--runs N] [--scale FACTOR] [--resume] [FIGURE...]`);
  process.exit(2);
}

function readArguments() {
  const options = {
    runs: { type: 'string', default: '8' },
    scale: { type: 'string', default: '1' },
    resume: { type: 'boolean', default: false },
  } as const;
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { values, positionals } = readArguments();
const runs = Number(values.runs);
const scale = Number(values.scale);
const unknown = positionals.find((figure) => !known.includes(figure));
if (!Number.isInteger(runs) || runs < 1) refuse(`--runs must be a whole number from 1, not "${values.runs}".`);
if (!(scale >= 0.01 && scale <= 100)) refuse(`--scale must be a number from 0.01 to 100, not "${values.scale}".`);
if (unknown !== undefined) refuse(`There is no figure "${unknown}". The figures are ${known.join(', ')}.`);

mkdirSync(`${FOLDER}/runs`, { recursive: true });
const lab = new Lab({ runs, scale, resume: values.resume });
for (const figure of positionals.length > 0 ? positionals : known) {
  const { svg, findings } = await FIGURES[figure](lab);
  const file = `${FOLDER}/figure-${figure}.svg`;
  writeFileSync(file, svg);
  console.log([file, ...findings].join('\n  '));
}
