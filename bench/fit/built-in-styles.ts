// npm run fit-styles: fits the built-in styles again, and draws a mask in each style for the docs.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fit as fitStyle } from '../../src/fit.ts';
import type { Mask } from '../../src/mask/mask.ts';
import { renderSvg } from '../../src/render.ts';
import { builtInStyle, type Style, type StyleName } from '../../src/rules/style.ts';
import { formatStyle } from '../../src/rules/style-format.ts';
import { buildRequest } from '../../src/search/request.ts';
import { runSearch } from '../../src/search/run.ts';
import { hasShared, SHARED } from '../yardsticks.ts';
import { appendixMasks, publishedMasks } from './examples.ts';

const SEED = 1;

async function refit(name: StyleName, examples: readonly Mask[]): Promise<Style> {
  const fitted = await fitStyle(examples, { name, seed: SEED });
  console.table(fitted.comparison, ['feature', 'examples', 'generated', 'agrees']);
  const style = { ...fitted.style, description: builtInStyle(name).description };
  const file = `src/rules/styles/${name}.json`;
  writeFileSync(file, formatStyle(style));
  spawnSync('node_modules/.bin/biome', ['format', '--write', file], { stdio: 'inherit' });
  return style;
}

async function draw(name: StyleName, style: Style): Promise<void> {
  const { mask } = await runSearch(buildRequest({ width: 14, height: 11, style, seed: SEED }));
  mkdirSync('docs/images', { recursive: true });
  writeFileSync(`docs/images/style-${name}.svg`, renderSvg(mask, { cellSize: 20 }));
}

if (!hasShared) {
  console.error(`Fitting the built-in styles needs the example masks in ${SHARED}.`);
  process.exit(2);
}
await draw('thesis', builtInStyle('thesis'));
await draw('german', await refit('german', [...appendixMasks(), ...publishedMasks('german')]));
await draw('french', await refit('french', publishedMasks('french')));
