import { type ReadOptions, readWordList } from './read.ts';
import type { WordList } from './word-list.ts';

/** The built-in English list, with clues. It is a chunk of its own, fetched when first needed. */
export async function englishWords({ minScore }: Pick<ReadOptions, 'minScore'> = {}): Promise<WordList> {
  const { default: text } = await import('#built/english');
  return readWordList(text, { language: 'en', minScore });
}
