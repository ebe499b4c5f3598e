import { existsSync, readdirSync } from 'node:fs';
import { whenStale, writeTextModule } from './cache.mjs';

async function compile(name, target) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main(
    [`assembly/${name}/index.ts`, '--target', target, '--outFile', 'kernel.wasm'],
    {
      writeFile: (file, contents) => {
        if (file === 'kernel.wasm') binary = contents;
      },
    },
  );
  if (error) throw new Error(`assembly/${name} does not compile:\n${stderr}`);
  return Buffer.from(binary).toString('base64');
}

/** Each folder of assembly/ that has an index.ts is one wasm module, inlined as base64. */
export async function compileKernels(target, folder) {
  for (const name of readdirSync('assembly').filter((entry) => existsSync(`assembly/${entry}/index.ts`))) {
    const files = {
      inputs: [`assembly/${name}`, 'assembly/common', 'asconfig.json'],
      outputs: [`build/${folder}/${name}.js`],
    };
    await whenStale(`${folder}-${name}`, files, async () =>
      writeTextModule(`${folder}/${name}`, await compile(name, target)),
    );
  }
}
