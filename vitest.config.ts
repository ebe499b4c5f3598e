import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const debugKernels = fileURLToPath(new URL('build/kernels-debug/$1.js', import.meta.url));

export default defineConfig({
  test: {
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      { test: { name: 'release', include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 } },
      {
        resolve: { alias: [{ find: /^#built\/kernels\/(.*)$/, replacement: debugKernels }] },
        test: { name: 'debug', include: ['test/engine/**/*.test.ts'], testTimeout: 120_000 },
      },
    ],
  },
});
