/** Proofs that two grammars have the same language. No method can find one for every such pair. */
import { leftRecursive } from '../analysis/left-recursion.js';
import { nullableSet } from '../analysis/nullable.js';
import type { Budget } from '../budget.js';
import { must } from '../collections.js';
import {
  type Grammar,
  type Nonterminal,
  nonterminalsOf,
  numbered,
  type Production,
  rulesOf,
  terminalsOf,
} from '../grammar/grammar.js';
import { readInStep } from './in-step.js';
import { SentencesByLength } from './sentences.js';
import { UsefulPart } from './useful.js';
import { Letters } from './words.js';

export type Proof =
  | { readonly kind: 'empty' }
  /** Every sentence of each was listed. */
  | { readonly kind: 'finite'; readonly longest: number }
  | { readonly kind: 'renaming' | 'in-step' };

/** The grammars must have no useless symbols. */
export function proveEqual(first: Grammar, second: Grammar, budget: Budget): Proof | undefined {
  if (first.productions.length === 0 || second.productions.length === 0) {
    return first.productions.length === second.productions.length ? { kind: 'empty' } : undefined;
  }
  if (sameUpToRenaming(first, second, budget)) return { kind: 'renaming' };
  return sameInStep(first, second, budget) ? { kind: 'in-step' } : undefined;
}

/** One set of productions for both, with the nonterminals kept apart. Terminals are in quotes, so none collides. */
function sideBySide(first: Grammar, second: Grammar): { both: Grammar; starts: [Nonterminal, Nonterminal] } {
  const tagged = (grammar: Grammar, tag: string): Production[] => {
    const nonterminals = nonterminalsOf(grammar);
    return grammar.productions.map(({ head, body }) => ({
      head: tag + head,
      body: body.map((symbol) => (nonterminals.has(symbol) ? tag + symbol : symbol)),
    }));
  };
  const both = { start: `1${first.start}`, productions: [...tagged(first, '1'), ...tagged(second, '2')] };
  return { both, starts: [both.start, `2${second.start}`] };
}

function sameUpToRenaming(first: Grammar, second: Grammar, budget: Budget): boolean {
  const { both, starts } = sideBySide(first, second);
  const rules = rulesOf(numbered(both));
  let classes = new Map([...rules.keys()].map((head) => [head, 0]));
  for (let count = 1; ; ) {
    const ids = new Map<string, number>();
    const next = new Map<Nonterminal, number>();
    for (const [head, productions] of rules) {
      const bodies = productions.map(({ body }) => JSON.stringify(body.map((s) => classes.get(s) ?? s)));
      const key = `${classes.get(head)} ${[...new Set(bodies)].sort()}`;
      if (!budget.spend(1 + (key.length >> 4))) return false;
      next.set(head, ids.get(key) ?? ids.set(key, ids.size).size - 1);
    }
    if (next.get(starts[0]) !== next.get(starts[1])) return false;
    if (ids.size === count) return true;
    [classes, count] = [next, ids.size];
  }
}

function sameInStep(first: Grammar, second: Grammar, budget: Budget): boolean {
  const { both, starts } = sideBySide(first, second);
  const rules = rulesOf(numbered(both));
  if (leftRecursive({ rules, nullable: nullableSet(both) }).length > 0) return false;
  return readInStep(rules, starts, seeminglyEqual(both, budget), budget);
}

/** Nonterminals are guessed to be equal if they agree on so many words of each of their first few lengths. */
const GLIMPSE = { words: 6, lengths: 7 } as const;

function seeminglyEqual(grammar: Grammar, budget: Budget): Map<Nonterminal, Nonterminal> {
  const letters = new Letters();
  for (const terminal of terminalsOf(grammar)) letters.letterOf(terminal);
  const size = grammar.productions.reduce((sum, { body }) => sum + 1 + body.length, 0);
  const firstWith = new Map<string, Nonterminal>();
  const guesses = new Map<Nonterminal, Nonterminal>();
  for (const start of nonterminalsOf(grammar)) {
    if (!budget.spend(8 * size)) break;
    const useful = new UsefulPart({ ...grammar, start });
    const language = new SentencesByLength(useful, letters, GLIMPSE.words);
    const seen: string[][] = [];
    while (seen.length < useful.lengthOf(start) + GLIMPSE.lengths && !budget.spent) {
      seen.push([...(language.next(budget) ?? [])]);
    }
    const key = JSON.stringify(seen);
    if (firstWith.has(key)) guesses.set(start, must(firstWith.get(key)));
    else firstWith.set(key, start);
  }
  return guesses;
}
