export { formatMask, parseMask } from './mask-text.ts';
