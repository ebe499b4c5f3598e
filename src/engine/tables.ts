import type { Weights } from '../rules/weights.ts';
import type { KernelExports } from './kernel.ts';

/** The address of one of a kernel's tables. */
export type Table = WebAssembly.Global;

type ViewClass<View> = new (buffer: ArrayBuffer, offset: number, length: number) => View;

export function viewOf<View>(kernel: KernelExports<object>, table: Table, Type: ViewClass<View>, length: number): View {
  return new Type(kernel.memory.buffer, table.value, length);
}

/** In the order of assembly/common/cluster-penalty.ts. */
export function setClusterWeights(kernel: KernelExports<{ clusterWeights: Table }>, weights: Weights): void {
  const numbers = [...weights.cluster, weights.clusterStep, ...weights.clusterPercent, weights.squareClusterDiscount];
  viewOf(kernel, kernel.clusterWeights, Int32Array, numbers.length).set(numbers);
}
