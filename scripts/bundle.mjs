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

/** Large and seldom needed, so the bundles of the command share them as files in dist/data/. */
export const COMMAND_DATA = ['font', 'resvg'];

const dataAsFiles = {
  name: 'data-as-files',
  setup(build) {
    build.onResolve({ filter: new RegExp(`^#built/(${COMMAND_DATA.join('|')})$`) }, ({ path }) => ({
      path: `${path.replace('#built', '../data')}.cjs`,
      external: true,
    }));
  },
};

/** Options for a bundle of the command line, in a folder of its own in dist/. */
export const commandOptions = (...plugins) => ({
  entryPoints: ['src/cli/main.ts'],
  external: ['node:*'],
  plugins: [dataAsFiles, ...plugins],
});
