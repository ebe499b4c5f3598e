import { badInput } from '../../mask/errors.ts';
import { findLayout, type Layout } from './layout.ts';
import { excerpt, type Report } from './report.ts';
import { countLines, isBlank, parseScore, readRow } from './rows.ts';
import type { Speller } from './speller.ts';
import type { WordStore } from './store.ts';
import { MAX_ENTRIES } from './word-list.ts';

/** One line of composed text. Most text is that already, as it has only printable Latin letters and signs. */
function tidy(text: string): string {
  if (!/[^ -~¡-ſ]| {2}/.test(text)) return text.trim();
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

function clueIn(fields: readonly string[], { clue, clueIsRest, separator }: Layout): string {
  if (clue < 0 || clue >= fields.length) return '';
  const last = clueIsRest ? fields.findLastIndex((field) => !isBlank(field)) : clue;
  return tidy(last > clue ? fields.slice(clue, last + 1).join(separator) : fields[clue]);
}

/** Returns the reason if the row cannot be stored. */
function addRow(fields: readonly string[], layout: Layout, speller: Speller, store: WordStore): string | undefined {
  const scoreField = layout.score < 0 ? '' : (fields[layout.score] ?? '');
  const score = parseScore(scoreField);
  if (Number.isNaN(score) && !isBlank(scoreField)) return `the score "${excerpt(scoreField)}" is not a plain number`;
  const word = speller.add(tidy(fields[layout.word] ?? ''));
  if (typeof word === 'string') return word;
  store.describe(word, score, clueIn(fields, layout));
  return undefined;
}

/** Stores the entries of one list, and returns how many it had. */
export function readEntries(text: string, speller: Speller, store: WordStore, report: Report): number {
  const layout = findLayout(text, report);
  let entries = 0;
  // Lines are only counted up to where one is skipped.
  let [line, countedTo] = [1, 0];
  for (let at = layout.start; at < text.length; ) {
    const bareEnd = layout.word === 0 ? speller.addBareLine(text, at) : -1;
    if (bareEnd >= 0) {
      entries++;
      at = bareEnd + 1;
      continue;
    }
    const { fields, end } = readRow(text, at, layout.separator);
    const isEmpty = fields.every(isBlank);
    const reason = isEmpty ? undefined : addRow(fields, layout, speller, store);
    if (reason !== undefined) {
      line += countLines(text, countedTo, at);
      countedTo = at;
      report.skip(line, text.slice(at, end), reason);
      if (report.skipped.count > MAX_ENTRIES) throw badInput(report.about('more than a million lines hold no word'));
    } else if (!isEmpty) entries++;
    at = end + 1;
  }
  return entries;
}
