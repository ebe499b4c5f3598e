import { compileKernels } from '../compile-kernels.mjs';

export const inputs = ['assembly', 'asconfig.json', 'scripts/compile-kernels.mjs'];
export const outputs = ['build/kernels'];
export const run = () => compileKernels('release', 'kernels');
