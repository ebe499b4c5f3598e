export { type GenerateOptions, generate } from './generate.ts';
export { type BatchOptions, type BatchResult, generateMany } from './generate-many.ts';
