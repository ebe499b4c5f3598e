import { instantiateSync } from '@assemblyscript/loader';

export type KernelExports<Exports> = Exports & { readonly memory: WebAssembly.Memory };

export interface Kernel<Exports> {
  /** An instance that nobody else uses until it is released. It may hold the state of its last user. */
  acquire(): KernelExports<Exports>;
  release(instance: KernelExports<Exports>): void;
}

const IDLE_INSTANCES = 2;

let adopted: Readonly<Record<string, string>> = {};

/** In the worker's bundle a kernel's name stands in for its text, so that no page loads the wasm twice. */
export function adoptKernels(hexByName: Readonly<Record<string, string>>): void {
  adopted = hexByName;
}

const hexDigit = (code: number): number => (code & 15) + 9 * (code >> 6);

/** Kernels are inlined as hexadecimal text, which gzips a fifth smaller than base64. */
function decodeHex(hex: string): Uint8Array<ArrayBuffer> {
  // The loop would take a few milliseconds of the command's start.
  if (globalThis.Buffer) return globalThis.Buffer.from(hex, 'hex');
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = 16 * hexDigit(hex.charCodeAt(2 * i)) + hexDigit(hex.charCodeAt(2 * i + 1));
  }
  return bytes;
}

/** Compiles on first use. Instances are reused, because the garbage collector is slow to free their memory. */
export function defineKernel<Exports>(hex: string): Kernel<Exports> {
  let module: WebAssembly.Module | undefined;
  const idle: KernelExports<Exports>[] = [];
  return {
    acquire() {
      module ??= new WebAssembly.Module(decodeHex(adopted[hex] ?? hex));
      return idle.pop() ?? (instantiateSync(module, {}).instance.exports as KernelExports<Exports>);
    },
    release(instance) {
      if (idle.length < IDLE_INSTANCES) idle.push(instance);
    },
  };
}
