import type { Word } from '../../../index.ts';
import type { FilledPuzzle } from '../../../puzzle.ts';
import { inBackground } from '../background/client.ts';
import type { WordSource } from '../background/tasks.ts';
import type { Failure } from '../background/worker.ts';
import { clueKey, withMask } from '../model/clues.ts';
import { type LoadedFile, loadFile } from '../model/files.ts';
import { toTemplate, withoutLooseLetters } from '../model/work.ts';
import { commit } from '../state/history.ts';
import { asSentence, complain, tell } from '../state/notices.ts';
import { configure, state, update } from '../state/store.ts';
import { storedWordFiles, storeWordFiles } from '../state/word-files.ts';
import { eitherSignal, runJob } from './job.ts';

const LIST_LIMIT_MB = 128;
const MOST_WARNINGS = 3;

let lists: Omit<WordSource, 'language'> = { edition: 0, files: [] };
let editions = 0;
let restored: Promise<void> | undefined;

async function currentSource(): Promise<WordSource> {
  await restored;
  return { ...lists, language: state.settings.language };
}

/** The list in use is replaced only once the new one has been read. */
function adoptLists(load: () => Promise<readonly LoadedFile[]>, language: string | undefined): Promise<void> {
  return runJob('words', async (control) => {
    await restored;
    const next = { edition: ++editions, files: await load() };
    const wordList = await inBackground('summarizeWords', { ...next, language }, { signal: eitherSignal(control) });
    await storeWordFiles(next.files).catch(() =>
      complain('this browser cannot store the list, so a reload will lose it'),
    );
    lists = next;
    update({ wordList });
    configure({ language });
  });
}

export function loadWordLists(files: readonly File[]): Promise<void> {
  return adoptLists(() => Promise.all(files.map((file) => loadFile(file, LIST_LIMIT_MB))), state.settings.language);
}

export function chooseLanguage(language: string | undefined): void {
  if (state.wordList) adoptLists(async () => lists.files, language);
  else configure({ language });
}

export function restoreWordLists(): void {
  restored = (async () => {
    lists = { edition: ++editions, files: await storedWordFiles() };
    if (lists.files.length === 0) return;
    update({ wordList: await inBackground('summarizeWords', { ...lists, language: state.settings.language }) });
  })().catch(complain);
}

export async function returnToBuiltInWords(): Promise<void> {
  lists = { edition: ++editions, files: [] };
  await storeWordFiles([]).catch(complain);
  update({ wordList: undefined });
}

function showFilled({ mask, entries, warnings }: FilledPuzzle, maskSeed?: number): void {
  commit({ ...withMask(state.work, mask, entries), seed: maskSeed });
  // The page shows flaws of the mask and missing clues anyway.
  const unlisted = warnings.filter(({ rule }) => rule === 'unlisted');
  if (unlisted.length > 0)
    tell(
      unlisted
        .slice(0, MOST_WARNINGS)
        .map(({ message }) => asSentence(message))
        .join(' '),
    );
}

function suggestNewMask(failure: Failure): never {
  if (failure.code !== 'not-found' && failure.code !== 'impossible') throw failure;
  throw { ...failure, message: `${failure.message}. “Fill a new mask” makes one that suits the list` };
}

export function fillMask(): Promise<void> {
  return runJob(
    'fill',
    async (control) => {
      const input = { mask: withoutLooseLetters(state.work), source: await currentSource(), seed: state.settings.seed };
      return inBackground('fillMask', input, { signal: eitherSignal(control) }).catch(suggestNewMask);
    },
    (puzzle) => showFilled(puzzle, state.work.seed),
  );
}

/** Makes a mask that suits the word list, and fills it. */
export function makePuzzle(): Promise<void> {
  return runJob(
    'fill',
    async (control) => {
      const {
        work,
        settings: { effort, seed },
      } = state;
      const input = {
        template: toTemplate(work),
        style: work.style,
        source: await currentSource(),
        effort,
        seed,
      };
      return inBackground('makePuzzle', input, { signal: eitherSignal(control) });
    },
    (puzzle) => {
      update({ curve: [] });
      showFilled(puzzle);
    },
  );
}

export function editClue(word: Word, clue: string): void {
  const key = clueKey(word);
  commit({ ...state.work, clues: { ...state.work.clues, [key]: clue } }, key);
}
