export { formatMask, type ParseOptions, parseMask, parseMasks } from './mask-text.ts';
