export { type PictureOptions, renderSvg } from './render/mask-svg.ts';
