// The command `generate` alone, as one CommonJS file. Node starts that much sooner than a tree of ES modules, and
// `npm start` need not wait for the other commands and their data.
import { bundle, COMMAND_DATA, commandOptions } from '../bundle.mjs';
import { writeBuilt } from '../cache.mjs';

export const needs = ['worker', 'fonts'];
export const inputs = ['src', 'package.json', 'scripts/bundle.mjs'];
export const outputs = ['dist/generate/main.cjs'];

const generateAlone = {
  name: 'generate-alone',
  setup(build) {
    build.onLoad({ filter: /cli[\\/]commands[\\/]\w+\.ts$/ }, ({ path }) =>
      path.endsWith('generate.ts') ? undefined : { contents: 'export function define() {}' },
    );
  },
};

export async function run() {
  for (const name of COMMAND_DATA) {
    const { default: text } = await import(`#built/${name}`);
    writeBuilt(`dist/data/${name}.cjs`, `module.exports = ${JSON.stringify(text)};\n`);
  }
  await bundle('generate', {
    ...commandOptions(generateAlone),
    format: 'cjs',
    outfile: outputs[0],
    minify: true,
  });
}
