import { unproductive, unreachable } from '../analysis/useless.js';
import type { Grammar, Nonterminal } from '../grammar/grammar.js';
import { type Draft, rewrite, stop } from './draft.js';
import type { Body, Rewrite } from './steps.js';

/** Unproductive symbols go first, because losing their productions can make others unreachable. */
export function removeUseless(grammar: Grammar): Rewrite {
  return rewrite(grammar, (draft) => {
    dropUnproductive(draft);
    dropUnreachable(draft);
  });
}

/** Drops the nonterminals that derive nothing, and every production that uses one. */
export function dropUnproductive(draft: Draft): void {
  const symbols = unproductive(draft.grammar);
  const dead = new Set(symbols);
  if (dead.has(draft.start)) stop('empty');
  if (dead.size === 0) return;
  const alive = (body: Body): boolean => !body.some((symbol) => dead.has(symbol));
  draft.change(
    { kind: 'unproductive', symbols },
    draft.heads.map((head) => [head, draft.bodies(head).filter(alive)]),
  );
}

export function dropUnreachable(draft: Draft, symbols: Nonterminal[] = unreachable(draft.grammar)): void {
  draft.change(
    { kind: 'unreachable', symbols },
    symbols.map((head) => [head, []]),
  );
}

/** Drops those of `symbols` that no rule but their own uses any more. */
export function dropUnused(draft: Draft, symbols: Iterable<Nonterminal>): void {
  const unused = new Set(symbols);
  const kept = new Set(draft.heads.filter((head) => !unused.has(head) || head === draft.start));
  for (const head of kept) {
    for (const body of draft.bodies(head)) for (const symbol of body) kept.add(symbol);
  }
  dropUnreachable(
    draft,
    [...unused].filter((symbol) => draft.has(symbol) && !kept.has(symbol)),
  );
}
