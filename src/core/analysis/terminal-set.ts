import { must } from '../collections.js';
import { END, type Terminal } from '../grammar/grammar.js';

/** A grammar's terminals and then `$`, each with its place in a bit set. */
export class Alphabet {
  readonly terminals: readonly Terminal[];
  readonly #places = new Map<Terminal, number>();

  constructor(terminals: Iterable<Terminal>) {
    this.terminals = [...terminals, END];
    for (const terminal of this.terminals) this.#places.set(terminal, this.#places.size);
  }

  placeOf(terminal: Terminal): number | undefined {
    return this.#places.get(terminal);
  }
}

export interface ReadonlyTerminalSet extends Iterable<Terminal> {
  /** 32 terminals to a word. */
  readonly words: readonly number[];
  readonly size: number;
  has(terminal: Terminal): boolean;
}

/** A bit set, so that a union costs a few machine words. It lists its members in the grammar's order. */
export class TerminalSet implements ReadonlyTerminalSet {
  readonly words: number[];
  readonly #alphabet: Alphabet;

  constructor(alphabet: Alphabet) {
    this.#alphabet = alphabet;
    this.words = new Array<number>(Math.ceil(alphabet.terminals.length / 32));
    for (let i = 0; i < this.words.length; i++) this.words[i] = 0;
  }

  get size(): number {
    return this.toArray().length;
  }

  has(terminal: Terminal): boolean {
    const place = this.#alphabet.placeOf(terminal);
    return place !== undefined && ((this.words[place >> 5] ?? 0) & (1 << place)) !== 0;
  }

  add(terminal: Terminal): this {
    const place = must(this.#alphabet.placeOf(terminal));
    this.words[place >> 5] = (this.words[place >> 5] ?? 0) | (1 << place);
    return this;
  }

  addAll(other: ReadonlyTerminalSet): this {
    const { words } = this;
    for (let i = 0; i < words.length; i++) words[i] = (words[i] ?? 0) | (other.words[i] ?? 0);
    return this;
  }

  /** Adds the intersection of two other sets. */
  addCommon(a: ReadonlyTerminalSet, b: ReadonlyTerminalSet): this {
    const { words } = this;
    for (let i = 0; i < words.length; i++)
      words[i] = (words[i] ?? 0) | ((a.words[i] ?? 0) & (b.words[i] ?? 0));
    return this;
  }

  toArray(): Terminal[] {
    const members: Terminal[] = [];
    for (let i = 0; i < this.words.length; i++) {
      // `rest & -rest` is the lowest bit that is set, and `rest & (rest - 1)` clears it.
      for (let rest = this.words[i] ?? 0; rest !== 0; rest &= rest - 1) {
        members.push(must(this.#alphabet.terminals[32 * i + 31 - Math.clz32(rest & -rest)]));
      }
    }
    return members;
  }

  toJSON(): Terminal[] {
    return this.toArray();
  }

  [Symbol.iterator](): Iterator<Terminal> {
    return this.toArray()[Symbol.iterator]();
  }
}
