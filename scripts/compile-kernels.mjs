import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { whenStale, writeTextModule } from './cache.mjs';

function compile(name, target) {
  const file = `build/wasm/${name}-${target}.wasm`;
  mkdirSync('build/wasm', { recursive: true });
  const asc = ['node_modules/assemblyscript/bin/asc.js', `assembly/${name}/index.ts`];
  return new Promise((resolve, reject) => {
    const args = [...asc, '--target', target, '--outFile', file];
    execFile(process.execPath, args, (error, _stdout, stderr) => {
      if (error) reject(new Error(`assembly/${name} does not compile:\n${stderr}`));
      else resolve(readFileSync(file, 'hex'));
    });
  });
}

/** Each folder of assembly/ that has an index.ts is one wasm module, inlined as text. They compile side by side. */
export async function compileKernels(target, folder, names = readdirSync('assembly')) {
  const compileWhenStale = (name) =>
    whenStale(
      `${folder}-${name}`,
      {
        inputs: [`assembly/${name}`, 'assembly/common', 'asconfig.json', 'scripts/compile-kernels.mjs'],
        outputs: [`build/${folder}/${name}.js`],
      },
      async () => writeTextModule(`${folder}/${name}`, await compile(name, target)),
    );
  await Promise.all(names.filter((name) => existsSync(`assembly/${name}/index.ts`)).map(compileWhenStale));
}
