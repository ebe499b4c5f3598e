import * as v from 'valibot';
import { formatMask, parseMask, parseStyle, type StyleName } from '../../../index.ts';
import { CUT } from './cells.ts';
import { STYLE_LABELS } from './styles.ts';
import type { Work } from './work.ts';

const count = v.pipe(v.number(), v.integer(), v.minValue(0));

const workSchema = v.object({
  mask: v.string(),
  locked: v.array(count),
  style: v.unknown(),
  clues: v.record(v.string(), v.string()),
  seed: v.optional(count),
  title: v.optional(v.string()),
  author: v.optional(v.string()),
  solution: v.optional(v.object({ word: v.string(), cells: v.array(v.tuple([count, count])) })),
});

export const workToJson = (work: Work): object => ({ ...work, mask: formatMask(work.mask), locked: [...work.locked] });

export function styleFromJson(style: unknown): Work['style'] {
  const isBuiltIn = typeof style === 'string' && Object.hasOwn(STYLE_LABELS, style);
  return isBuiltIn ? (style as StyleName) : parseStyle(JSON.stringify(style));
}

/** Throws unless all of it is sound, because a link may come from anywhere. */
export function workFromJson(json: unknown): Work {
  const stored = v.parse(workSchema, json);
  const mask = parseMask(stored.mask);
  const locked = new Set(stored.locked.filter((index) => (mask.cells[index] ?? CUT) !== CUT));
  return { ...stored, mask, locked, style: styleFromJson(stored.style) };
}
