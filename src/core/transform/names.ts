import type { Grammar, Nonterminal } from '../grammar/grammar.js';
import { spellingOf } from '../grammar/spelling.js';

/** More than this cannot be counted at a glance, so later names are numbered: A', A'', A''', A4', A5'. */
const MOST_PRIMES = 3;

/** Hands out primed names that no symbol has. */
export class Names {
  readonly #taken: Set<string>;
  readonly #tried = new Map<string, number>();

  constructor(grammar: Grammar, reserved: Iterable<string> = []) {
    this.#taken = new Set(reserved);
    for (const { head, body } of grammar.productions) {
      this.#taken.add(head);
      for (const symbol of body) this.#taken.add(spellingOf(symbol));
    }
  }

  after(parent: Nonterminal): Nonterminal {
    const stem = /^(.+?)'*$/s.exec(parent)?.[1] ?? parent;
    for (let count = (this.#tried.get(stem) ?? 0) + 1; ; count++) {
      const name = count <= MOST_PRIMES ? stem + "'".repeat(count) : `${stem}${count}'`;
      if (this.#taken.has(name)) continue;
      this.#tried.set(stem, count);
      this.#taken.add(name);
      return name;
    }
  }
}
