import { type Mask, type Report, score } from '../../../index.ts';
import type { Work } from './work.ts';

let last: { mask: Mask; style: Work['style']; report: Report } | undefined;

/** The board and the panels all ask about the same mask, so the last answer is kept. */
export function reportOn(mask: Mask, style: Work['style']): Report {
  if (last?.mask !== mask || last.style !== style) last = { mask, style, report: score(mask, { style }) };
  return last.report;
}
