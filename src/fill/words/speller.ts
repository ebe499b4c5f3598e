import { MAX_SIDE } from '../../mask/mask.ts';
import type { Spelling } from './spelling.ts';
import type { WordStore } from './store.ts';
import { MAX_ALPHABET } from './word-list.ts';

const UNKNOWN = 0;
const DROPS_OUT = 0xffff;
const LINE_FEED = 10;

/** Spells words into a store, by the rules of a language at first and then by a table of the characters it has met. */
export class Speller {
  readonly alphabet: string[] = [];
  readonly #spelling: Spelling;
  readonly #store: WordStore;
  /** For each UTF-16 unit, one or two places in the alphabet, counted from 1, in a byte each. */
  readonly #table = new Uint16Array(0x10000);
  #stoppedAt = 0;

  constructor(spelling: Spelling, store: WordStore) {
    this.#spelling = spelling;
    this.#store = store;
  }

  /** Stores the line that starts at `from` if it is a bare word of known characters. Returns its end, or else -1. */
  addBareLine(text: string, from: number): number {
    return this.#addKnown(text, from) < 0 ? -1 : this.#stoppedAt;
  }

  #addKnown(text: string, from: number): number {
    const table = this.#table;
    const letters = this.#store.pending;
    const limit = Math.min(text.length, from + MAX_SIDE / 2);
    let to = 0;
    let at = from;
    for (; at < limit; at++) {
      const places = table[text.charCodeAt(at)];
      if (places === UNKNOWN) break;
      if (places === DROPS_OUT) continue;
      letters[to++] = (places & 0xff) - 1;
      if (places > 0xff) letters[to++] = (places >> 8) - 1;
    }
    if (to < 2 || (at < text.length && text.charCodeAt(at) !== LINE_FEED)) return -1;
    this.#stoppedAt = at;
    return this.#store.commit(to);
  }

  /** Stores a word without line breaks. Returns its id, or else the reason why it cannot be an answer. */
  add(word: string): number | string {
    const known = this.#addKnown(word, 0);
    if (known >= 0) return known;
    if (word.length > 4 * MAX_SIDE) return 'longer than any grid';
    const cells = this.#spelling.spell(word);
    if (typeof cells === 'string') return cells;
    if (cells.length < 2) return cells.length === 0 ? 'no word' : 'only one letter';
    if (cells.length > MAX_SIDE) return 'longer than any grid';
    const { alphabet } = this;
    const fresh = new Set(cells.filter((cell) => !alphabet.includes(cell)));
    if (alphabet.length + fresh.size > MAX_ALPHABET) return `the list has more than ${MAX_ALPHABET} different letters`;
    alphabet.push(...fresh);
    for (let at = 0; at < word.length; at++) this.#learn(word, at);
    for (let i = 0; i < cells.length; i++) this.#store.pending[i] = alphabet.indexOf(cells[i]);
    return this.#store.commit(cells.length);
  }

  #learn(word: string, at: number): void {
    const unit = word.charCodeAt(at);
    // A space is left to the slow path, because it may belong to a separator such as " - ".
    if (this.#table[unit] !== UNKNOWN || word[at] === ' ' || this.#spelling.needsContext(word[at])) return;
    const places = this.#spelling.lettersOf(word[at])?.map((letter) => this.alphabet.indexOf(letter) + 1);
    if (places === undefined || places.length > 2 || places.includes(0)) return;
    this.#table[unit] = places.length === 0 ? DROPS_OUT : places[0] | ((places[1] ?? 0) << 8);
  }
}
