import { append, must } from '../collections.js';
import type { GrammarSymbol, Nonterminal, Rules } from '../grammar/grammar.js';
import { propagate } from './propagate.js';
import { type Alphabet, type ReadonlyTerminalSet, TerminalSet } from './terminal-set.js';

export type Sets = ReadonlyMap<Nonterminal, ReadonlyTerminalSet>;

/** All that is needed to take FIRST of any string. ε is in FIRST(A) exactly when A is in `nullable`. */
export interface FirstSets {
  readonly alphabet: Alphabet;
  readonly nullable: ReadonlySet<Nonterminal>;
  readonly first: Sets;
}

export interface FirstOfString {
  readonly terminals: ReadonlyTerminalSet;
  readonly nullable: boolean;
}

/** FIRST(A): the terminals that can begin a string derived from A. */
export function firstSets(rules: Rules, alphabet: Alphabet, nullable: ReadonlySet<Nonterminal>): Sets {
  const first = new Map<Nonterminal, TerminalSet>();
  const includes = new Map<Nonterminal, Nonterminal[]>();
  for (const [head, productions] of rules) {
    const set = new TerminalSet(alphabet);
    first.set(head, set);
    for (const { body } of productions) {
      for (const symbol of body) {
        if (rules.has(symbol)) append(includes, head, symbol);
        else set.add(symbol);
        if (!nullable.has(symbol)) break;
      }
    }
  }
  propagate(first, includes);
  return first;
}

/** FIRST(X₁ X₂ …), from the symbol at `from` on: each symbol's FIRST, up to one that cannot vanish. */
export function firstOf(sets: FirstSets, symbols: readonly GrammarSymbol[], from = 0): FirstOfString {
  const terminals = new TerminalSet(sets.alphabet);
  for (let i = from; i < symbols.length; i++) {
    const symbol = must(symbols[i]);
    const first = sets.first.get(symbol);
    if (first) terminals.addAll(first);
    else terminals.add(symbol);
    if (!sets.nullable.has(symbol)) return { terminals, nullable: false };
  }
  return { terminals, nullable: true };
}
