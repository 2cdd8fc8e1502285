/** What every rewrite returns: a new grammar with the same language, and the steps that led to it. */
import type { Grammar, GrammarSymbol, Nonterminal, Production } from '../grammar/grammar.js';

export type Body = readonly GrammarSymbol[];

export type Reason =
  | { readonly kind: 'unproductive' | 'unreachable'; readonly symbols: readonly Nonterminal[] }
  /** These nonterminals are about to lose ε. */
  | { readonly kind: 'nullable'; readonly symbols: readonly Nonterminal[] }
  /** These derive one another, and the first takes over their alternatives. */
  | { readonly kind: 'cycle'; readonly symbols: readonly Nonterminal[] }
  | { readonly kind: 'epsilon' | 'only-empty' | 'keep-empty'; readonly head: Nonterminal }
  | { readonly kind: 'unit' | 'self-loop' | 'duplicate'; readonly head: Nonterminal }
  | { readonly kind: 'substitute'; readonly head: Nonterminal; readonly symbol: Nonterminal }
  | { readonly kind: 'immediate'; readonly head: Nonterminal; readonly tail: Nonterminal }
  | { readonly kind: 'factor'; readonly head: Nonterminal; readonly prefix: Body; readonly tail: Nonterminal }
  | { readonly kind: 'merge'; readonly symbols: readonly Nonterminal[]; readonly into: Nonterminal };

export interface Step {
  readonly reason: Reason;
  readonly removed: readonly Production[];
  readonly added: readonly Production[];
}

/** `empty`: the language has no sentence, so nothing would be left. `too-large`: see LIMITS. */
export type Stop = 'empty' | 'too-large';

/** With nothing to do, or when stopped, there are no steps and the grammar is the one given. */
export interface Rewrite {
  readonly grammar: Grammar;
  readonly steps: readonly Step[];
  readonly stopped?: Stop;
}
