export { type PictureOptions, renderSvg } from './render/mask-svg.ts';
export { renderPng } from './render/png.ts';
