import * as v from 'valibot';
import { formatMask, parseMask, parseStyle } from '../../../index.ts';
import type { Work } from '../model/work.ts';
import { workFromJson, workToJson } from '../model/work-json.ts';
import { ALGORITHMS, settingsSchema } from './settings.ts';
import type { Found, State } from './store.ts';

/** Browsers store about five million characters for a site, so distant undo steps are left out past this. */
const HISTORY_BUDGET = 400_000;

export const SESSION_PARTS = [
  'work',
  'past',
  'future',
  'settings',
  'ownStyle',
  'curve',
  'candidates',
  'lanes',
] as const;
export type Session = Pick<State, (typeof SESSION_PARTS)[number]>;

const work = v.pipe(v.unknown(), v.transform(workFromJson));
const curve = v.array(v.tuple([v.number(), v.number()]));
const found = {
  mask: v.pipe(
    v.string(),
    v.transform((text) => parseMask(text)),
  ),
  score: v.number(),
  valid: v.boolean(),
};
const style = v.pipe(
  v.unknown(),
  v.transform((json) => parseStyle(JSON.stringify(json))),
);

const sessionSchema = v.object({
  version: v.literal(1),
  work,
  past: v.array(work),
  future: v.array(work),
  settings: settingsSchema,
  ownStyle: v.optional(style),
  curve,
  candidates: v.array(v.object(found)),
  lanes: v.array(v.object({ ...found, algorithm: v.picklist(ALGORITHMS), evaluations: v.number(), curve })),
});

function nearestSteps(steps: readonly Work[]): object[] {
  const kept: object[] = [];
  let size = 0;
  for (const step of steps.toReversed()) {
    const json = workToJson(step);
    size += JSON.stringify(json).length;
    if (size > HISTORY_BUDGET) break;
    kept.unshift(json);
  }
  return kept;
}

const foundToJson = (each: Found): object => ({ ...each, mask: formatMask(each.mask) });

export function formatSession(session: Session): string {
  return JSON.stringify({
    version: 1,
    work: workToJson(session.work),
    past: nearestSteps(session.past),
    future: nearestSteps(session.future),
    settings: session.settings,
    ownStyle: session.ownStyle,
    curve: session.curve,
    candidates: session.candidates.map(foundToJson),
    lanes: session.lanes.map(foundToJson),
  });
}

export function parseSession(text: string): Session {
  const { version: _version, ...session } = v.parse(sessionSchema, JSON.parse(text));
  return session;
}
