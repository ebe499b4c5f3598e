import { instantiateSync } from '@assemblyscript/loader';

export type KernelExports<Exports> = Exports & { readonly memory: WebAssembly.Memory };

export interface Kernel<Exports> {
  /** An instance that nobody else uses until it is released. It may hold the state of its last user. */
  acquire(): KernelExports<Exports>;
  release(instance: KernelExports<Exports>): void;
}

const IDLE_INSTANCES = 2;

let adopted: Readonly<Record<string, string>> = {};

/** In the worker's bundle a kernel's name stands in for its base64, so that no page loads the wasm twice. */
export function adoptKernels(base64ByName: Readonly<Record<string, string>>): void {
  adopted = base64ByName;
}

function decodeBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Compiles on first use. Instances are reused, because the garbage collector is slow to free their memory. */
export function defineKernel<Exports>(base64: string): Kernel<Exports> {
  let module: WebAssembly.Module | undefined;
  const idle: KernelExports<Exports>[] = [];
  return {
    acquire() {
      module ??= new WebAssembly.Module(decodeBase64(adopted[base64] ?? base64));
      return idle.pop() ?? (instantiateSync(module, {}).instance.exports as KernelExports<Exports>);
    },
    release(instance) {
      if (idle.length < IDLE_INSTANCES) idle.push(instance);
    },
  };
}
