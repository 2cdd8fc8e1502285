import { append, must } from '../collections.js';
import { END, type Grammar, type GrammarSymbol, type Nonterminal } from '../grammar/grammar.js';
import type { FirstSets, Sets } from './first.js';
import { propagate } from './propagate.js';
import { TerminalSet } from './terminal-set.js';

/**
 * FOLLOW(X): the terminals that can come straight after X, and `$` if X can come last.
 * It is found for every nonterminal, and for the terminals in `also`.
 */
export function followSets(grammar: Grammar, sets: FirstSets, also: readonly GrammarSymbol[] = []): Sets {
  const { alphabet, first, nullable } = sets;
  const follow = new Map<GrammarSymbol, TerminalSet>();
  for (const symbol of [...first.keys(), ...also]) follow.set(symbol, new TerminalSet(alphabet));
  const includes = new Map<GrammarSymbol, Nonterminal[]>();

  must(follow.get(grammar.start)).add(END);
  for (const { head, body } of grammar.productions) {
    // For A → α X β, going right to left keeps FIRST(β) at hand.
    let firstOfRest = new TerminalSet(alphabet);
    let restIsNullable = true;
    for (let i = body.length - 1; i >= 0; i--) {
      const symbol = must(body[i]);
      const set = follow.get(symbol)?.addAll(firstOfRest);
      if (set && restIsNullable) append(includes, symbol, head);
      if (i === 0) break;
      if (!nullable.has(symbol)) {
        firstOfRest = new TerminalSet(alphabet);
        restIsNullable = false;
      }
      const starters = first.get(symbol);
      if (starters) firstOfRest.addAll(starters);
      else firstOfRest.add(symbol);
    }
  }
  propagate(follow, includes);
  return follow;
}
