import { badInput } from '../../mask/errors.ts';
import { MAX_SIDE } from '../../mask/mask.ts';
import { DEFAULT_SCORE, MAX_ENTRIES, type WordGroup } from './word-list.ts';

const FNV_PRIME = 0x01000193;

/** Distinct words in flat arrays. A word is spelt into `letters` from `end` on, and then kept with `commit`. */
export class WordStore {
  letters: Uint8Array;
  end = 0;
  count = 0;
  readonly #starts: Int32Array;
  /** NaN until a list gives a score. */
  readonly #scores: Float32Array;
  readonly #clues: string[] = [];
  /** An open-addressed hash set of word numbers, counted from 1. */
  readonly #table: Int32Array;

  constructor(characters: number) {
    const capacity = Math.min(MAX_ENTRIES, (characters >> 1) + 1);
    this.letters = new Uint8Array(Math.min(characters, 16 * capacity) + 4 * MAX_SIDE);
    this.#starts = new Int32Array(capacity + 1);
    this.#scores = new Float32Array(capacity).fill(Number.NaN);
    this.#table = new Int32Array(2 << (31 - Math.clz32(capacity + (capacity >> 2) + 1)));
  }

  /** Returns the number of the word, which is an earlier one's if the word was there already. */
  commit(length: number): number {
    const { letters, end } = this;
    const table = this.#table;
    let hash = length;
    for (let at = end; at < end + length; at++) hash = Math.imul(hash ^ letters[at], FNV_PRIME) ^ (hash >>> 15);
    let slot = hash & (table.length - 1);
    for (; table[slot] !== 0; slot = (slot + 1) & (table.length - 1)) {
      if (this.#isPending(table[slot] - 1, length)) return table[slot] - 1;
    }
    if (this.count === MAX_ENTRIES) throw badInput('word list: more than a million words, which is the limit');
    table[slot] = ++this.count;
    this.end += length;
    this.#starts[this.count] = this.end;
    if (this.end + 2 * MAX_SIDE > letters.length) {
      this.letters = new Uint8Array(2 * letters.length);
      this.letters.set(letters);
    }
    return this.count - 1;
  }

  #isPending(word: number, length: number): boolean {
    const start = this.#starts[word];
    if (this.#starts[word + 1] - start !== length) return false;
    for (let i = 0; i < length; i++) if (this.letters[start + i] !== this.letters[this.end + i]) return false;
    return true;
  }

  /** A word keeps the first score and the first clue that it is given. */
  describe(word: number, score: number, clue: string): void {
    if (Number.isNaN(this.#scores[word])) this.#scores[word] = score;
    if (clue === '') return;
    while (this.#clues.length <= word) this.#clues.push('');
    this.#clues[word] ||= clue;
  }

  groupByLength(minScore: number): WordGroup[] {
    const starts = this.#starts;
    const scores = this.#scores;
    const least = Math.fround(minScore);
    const members: number[][] = [];
    for (let word = 0; word < this.count; word++) {
      if (Number.isNaN(scores[word])) scores[word] = DEFAULT_SCORE;
      if (scores[word] < least) continue;
      const length = starts[word + 1] - starts[word];
      while (members.length <= length) members.push([]);
      members[length].push(word);
    }
    return members.map((words, length) => this.#group(words, length));
  }

  #group(words: number[], length: number): WordGroup {
    const [allLetters, allScores, starts] = [this.letters, this.#scores, this.#starts];
    if (words.some((word) => allScores[word] !== allScores[words[0]]))
      words.sort((a, b) => allScores[b] - allScores[a]);
    const letters = new Uint8Array(words.length * length);
    const scores = new Float32Array(words.length);
    for (let index = 0, to = 0; index < words.length; index++) {
      const start = starts[words[index]];
      for (let from = start; from < start + length; from++) letters[to++] = allLetters[from];
      scores[index] = allScores[words[index]];
    }
    const clues = this.#clues.length === 0 ? [] : words.map((word) => this.#clues[word] ?? '');
    return { count: words.length, letters, scores, clues };
  }
}
