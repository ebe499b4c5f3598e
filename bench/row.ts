/** One measured figure, with the bound that the project holds it to. */
export interface Row {
  name: string;
  value: number;
  unit: string;
  target?: { atLeast?: number; atMost?: number };
}

export interface Suite {
  run(options: { full: boolean }): Promise<Row[]>;
}

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
