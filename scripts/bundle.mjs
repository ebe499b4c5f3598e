// What the bundles share. Every library is bundled, in its browser build, so Node and browsers run the same code.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { writeBuilt } from './cache.mjs';

/** Lets the bundles build while some functions are only declared. */
const declaredOnly = {
  name: 'declared-only',
  setup(build) {
    build.onLoad({ filter: /src.*\.ts$/ }, ({ path }) => {
      const text = readFileSync(path, 'utf8');
      const names = [...text.matchAll(/^export declare (?:const|function) (\w+)/gm)].map((match) => match[1]);
      if (names.length === 0) return undefined;
      return { contents: names.map((name) => `export const ${name} = {};`).join('\n') };
    });
  },
};

/** Bundles, and notes under `name` which packages went in, for the licence notices. */
export async function bundle(name, options) {
  const result = await build({
    bundle: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    legalComments: 'none',
    logLevel: 'warning',
    metafile: true,
    ...options,
    plugins: [...(options.plugins ?? []), declaredOnly],
  });
  const folders = Object.keys(result.metafile.inputs).flatMap(
    (path) => path.match(/node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  writeBuilt(`build/bundled/${name}.json`, JSON.stringify([...new Set(folders)].sort()));
  return result;
}

/** Options for the command line, written to `outdir`/cli.js. */
export const commandOptions = (outdir) => ({
  entryPoints: { cli: 'src/cli/main.ts' },
  outdir,
  splitting: true,
  chunkNames: 'cli/[name]-[hash]',
  external: ['node:*'],
  // commander is CommonJS and requires Node's own modules.
  banner: { js: "import{createRequire as makeRequire}from'node:module';const require=makeRequire(import.meta.url);" },
});
