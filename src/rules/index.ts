export { builtInStyle, parseStyle, type Style, type StyleName } from './style.ts';
export type { WeightsInput } from './weights.ts';
