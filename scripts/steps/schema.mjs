import { build } from 'esbuild';
import { writeBuilt } from '../cache.mjs';

export const inputs = ['src/rules', 'src/mask'];
export const outputs = ['dist/style.schema.json'];

export async function run() {
  const entryPoints = ['src/rules/style-schema.ts'];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false });
  const { styleJsonSchema } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  writeBuilt(outputs[0], `${JSON.stringify(styleJsonSchema(), null, 2)}\n`);
}
