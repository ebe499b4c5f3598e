import { badInput } from '../../mask/errors.ts';
import { MAX_SIDE } from '../../mask/mask.ts';
import { DEFAULT_SCORE, MAX_ENTRIES, type WordGroup } from './word-list.ts';

const FNV_PRIME = 0x01000193;
/** A word's id is its length in the high bits, and its place among the words of that length in these. */
const PLACE_BITS = 20;
const PLACE_MASK = (1 << PLACE_BITS) - 1;

/** The words of one length, in the order they came. Scores and clues stay empty until a list gives some. */
interface Shelf {
  count: number;
  letters: Uint8Array;
  readonly scores: number[];
  readonly clues: string[];
}

/** The places of the words that reach `least`, best first. A counting sort, since most scores are shared. */
function rank(scores: Float32Array, least: number): Int32Array {
  const next = new Map<number, number>();
  for (const score of scores) if (score >= least) next.set(score, (next.get(score) ?? 0) + 1);
  let total = 0;
  for (const score of Float32Array.from(next.keys()).sort().reverse()) {
    const count = next.get(score) ?? 0;
    next.set(score, total);
    total += count;
  }
  const order = new Int32Array(total);
  for (let place = 0; place < scores.length; place++) {
    const to = next.get(scores[place]);
    if (to === undefined) continue;
    order[to] = place;
    next.set(scores[place], to + 1);
  }
  return order;
}

function toGroup(shelf: Shelf, length: number, least: number): WordGroup {
  const given = new Float32Array(shelf.count).fill(DEFAULT_SCORE);
  if (shelf.scores.length === 0 && shelf.clues.length === 0 && DEFAULT_SCORE >= least) {
    return { count: shelf.count, letters: shelf.letters.slice(0, shelf.count * length), scores: given, clues: [] };
  }
  shelf.scores.forEach((score, place) => {
    if (!Number.isNaN(score)) given[place] = score;
  });
  const order = rank(given, least);
  const letters = new Uint8Array(order.length * length);
  const scores = new Float32Array(order.length);
  const clues: string[] = [];
  for (let index = 0; index < order.length; index++) {
    const place = order[index];
    for (let i = 0; i < length; i++) letters[index * length + i] = shelf.letters[place * length + i];
    scores[index] = given[place];
    if (shelf.clues.length > 0) clues.push(shelf.clues[place] ?? '');
  }
  return { count: order.length, letters, scores, clues };
}

/** Distinct words in flat arrays. A word is spelt into `pending`, and then kept with `commit`. */
export class WordStore {
  readonly pending = new Uint8Array(MAX_SIDE);
  #count = 0;
  readonly #shelves: Shelf[] = [];
  /** An open-addressed hash set of ids. */
  readonly #table: Int32Array;

  /** There must be no more words than `lines`. */
  constructor(lines: number) {
    this.#table = new Int32Array(4 << (31 - Math.clz32(Math.min(lines, MAX_ENTRIES) + 1)));
    for (let length = 0; length <= MAX_SIDE; length++) {
      this.#shelves.push({ count: 0, letters: new Uint8Array(0), scores: [], clues: [] });
    }
  }

  /** Returns the word's id, which is an earlier word's if it was there already. */
  commit(length: number): number {
    const { pending } = this;
    const table = this.#table;
    const shelf = this.#shelves[length];
    if (shelf.letters.length === shelf.count * length) this.#grow(shelf, length);
    const { letters, count } = shelf;
    let hash = length;
    for (let i = 0; i < length; i++) {
      letters[count * length + i] = pending[i];
      hash = Math.imul(hash ^ pending[i], FNV_PRIME) ^ (hash >>> 15);
    }
    let slot = hash & (table.length - 1);
    for (; table[slot] !== 0; slot = (slot + 1) & (table.length - 1)) {
      if (table[slot] >> PLACE_BITS !== length) continue;
      const start = (table[slot] & PLACE_MASK) * length;
      let same = 0;
      while (same < length && letters[start + same] === pending[same]) same++;
      if (same === length) return table[slot];
    }
    if (++this.#count > MAX_ENTRIES) throw badInput('word list: more than a million words, which is the limit');
    table[slot] = (length << PLACE_BITS) | shelf.count++;
    return table[slot];
  }

  #grow(shelf: Shelf, length: number): void {
    const letters = new Uint8Array(Math.max(1024, 2 * shelf.count) * length);
    letters.set(shelf.letters);
    shelf.letters = letters;
  }

  /** A word keeps the first score and the first clue that it is given. NaN is no score. */
  describe(id: number, score: number, clue: string): void {
    const { scores, clues } = this.#shelves[id >> PLACE_BITS];
    const place = id & PLACE_MASK;
    if (!Number.isNaN(score)) {
      while (scores.length <= place) scores.push(Number.NaN);
      if (Number.isNaN(scores[place])) scores[place] = score;
    }
    if (clue !== '') {
      while (clues.length <= place) clues.push('');
      clues[place] ||= clue;
    }
  }

  groupByLength(minScore: number): WordGroup[] {
    const longest = this.#shelves.findLastIndex(({ count }) => count > 0);
    const groups = this.#shelves
      .slice(0, longest + 1)
      .map((shelf, length) => toGroup(shelf, length, Math.fround(minScore)));
    return groups.slice(0, groups.findLastIndex(({ count }) => count > 0) + 1);
  }
}
