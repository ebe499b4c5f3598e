// What the bundles share. Every library is bundled, in its browser build, so Node and browsers run the same code.
import { build } from 'esbuild';
import { writeBuilt } from './cache.mjs';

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
