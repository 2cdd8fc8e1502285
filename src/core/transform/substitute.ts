import type { Nonterminal } from '../grammar/grammar.js';
import { checkSize, type Draft, symbolCount } from './draft.js';
import type { Body } from './steps.js';

/**
 * In `head`'s rule, writes out the alternatives of `symbol`. `placeIn` says where in a body, or -1 for nowhere;
 * by default, where the symbol leads.
 */
export function substitute(
  draft: Draft,
  head: Nonterminal,
  symbol: Nonterminal,
  placeIn: (body: Body) => number = (body) => (body[0] === symbol ? 0 : -1),
): void {
  const alternatives = draft.bodies(symbol);
  const chosen = draft.bodies(head).filter((body) => placeIn(body) >= 0);
  checkSize(
    chosen.length * alternatives.length,
    chosen.length * symbolCount(alternatives) + alternatives.length * (symbolCount(chosen) - chosen.length),
  );
  const bodies = draft.bodies(head).flatMap((body) => {
    const at = placeIn(body);
    if (at < 0) return [body];
    return alternatives.map((middle) => [...body.slice(0, at), ...middle, ...body.slice(at + 1)]);
  });
  draft.change({ kind: 'substitute', head, symbol }, [[head, bodies]]);
}
