import { escapeAttribute, escapeText } from '../formats/markup.ts';
import {
  BLEED,
  CELL,
  type Drawing,
  type Label,
  type Lettering,
  LOOKS,
  type Look,
  type Part,
  round,
} from './drawing.ts';

export interface SvgSettings {
  readonly cellSize: number;
  /** What a screen reader calls the picture. */
  readonly name: string;
  readonly fontFamily: string;
  /** A style sheet that embeds the font. */
  readonly fontFace?: string;
}

// Colours are attributes: every viewer reads those, and any CSS rule of a page wins over them.
function paint(part: Part): string {
  const { fill = 'none', stroke, strokeWidth }: Look = LOOKS[part];
  return `class="am-${part}" fill="${fill}"${stroke ? ` stroke="${stroke}" stroke-width="${strokeWidth}"` : ''}`;
}

function writeLettering({ part, labels }: Lettering, fontFamily: string): string {
  const usual = labels[0]?.size;
  const write = ({ text, x, y, size, width }: Label): string => {
    const sized = size === usual ? '' : ` font-size="${round(size)}"`;
    const fitted = width ? ` textLength="${round(width)}" lengthAdjust="spacingAndGlyphs"` : '';
    return `<text x="${round(x)}" y="${round(y)}"${sized}${fitted}>${escapeText(text)}</text>`;
  };
  const font = `font-family="${fontFamily}" font-size="${round(usual)}" text-anchor="middle"`;
  return `<g ${paint(part)} ${font}>${labels.map(write).join('')}</g>`;
}

export const pixelsOf = (length: number, cellSize: number): number =>
  Math.ceil(((length + 2 * BLEED) * cellSize) / CELL);

export function writeSvg(drawing: Drawing, { cellSize, name, fontFamily, fontFace }: SvgSettings): string {
  const { width, top = 0, shapes, lettering } = drawing;
  const height = drawing.height - top;
  const size = `width="${pixelsOf(width, cellSize)}" height="${pixelsOf(height, cellSize)}"`;
  const view = `viewBox="${-BLEED} ${round(top - BLEED)} ${round(width + 2 * BLEED)} ${round(height + 2 * BLEED)}"`;
  const role = `role="img" aria-label="${escapeAttribute(name)}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${view} ${role} stroke-linecap="square">`,
    ...(fontFace ? [`<style>${fontFace}</style>`] : []),
    ...shapes.map(({ part, path }) => `<path ${paint(part)} d="${path}"/>`),
    ...lettering.filter(({ labels }) => labels.length > 0).map((group) => writeLettering(group, fontFamily)),
    '</svg>\n',
  ].join('\n');
}
