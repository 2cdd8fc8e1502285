import { Context } from '../analysis/llk/rows.js';
import type { LookaheadSets } from '../analysis/llk/sets.js';
import { Budget } from '../budget.js';
import { must } from '../collections.js';
import { END, type NumberedProduction, type Terminal } from '../grammar/grammar.js';
import { costOf, loopAt } from './loops.js';
import { apply, initialState, type Move, type Run, type Stack, type State, type Step } from './machine.js';
import { TABLE_MOVES } from './predictive.js';
import { byPreference } from './preference.js';

/** What the parser saw when it had a nonterminal on top. */
export interface Lookup {
  readonly lookahead: readonly Terminal[];
  /** The table's cell, with the production that the parser takes first. */
  readonly cell: readonly NumberedProduction[];
}

export interface LlkRun extends Run {
  readonly lookups: ReadonlyMap<State, Lookup>;
}

/**
 * The full LL(k) parser. A row of its table is a nonterminal together with FIRSTₖ of the stack under it,
 * and is made when it is first needed. The run is `spent` if the sets' budget runs out, or that of moves.
 */
export function parseLlk(sets: LookaheadSets, tokens: readonly Terminal[]): LlkRun {
  const { analysis, strings, k } = sets;
  const input = [...tokens, END];
  const moves = new Budget(TABLE_MOVES);
  const steps: Step[] = [];
  const lookups = new Map<State, Lookup>();
  let state = initialState(analysis.grammar);
  const contexts = new Map<Stack, Context>([[must(state.stack.below), Context.atEnd(sets)]]);

  /** FIRSTₖ of a stack, worked up from the deepest part for which it is known. */
  const contextOf = (stack: Stack): Context => {
    const unknown: Stack[] = [];
    for (let top = stack; !contexts.has(top); top = must(top.below)) unknown.push(top);
    for (const top of unknown.reverse())
      contexts.set(top, must(contexts.get(must(top.below))).before(top.symbol));
    return must(contexts.get(stack));
  };
  const nextMove = ({ stack: { symbol, below }, at }: State): Move => {
    if (!analysis.rules.has(symbol)) {
      if (symbol !== input[at]) return { kind: 'fail' };
      return symbol === END ? { kind: 'accept' } : { kind: 'match', symbol };
    }
    const lookahead = input.slice(at, at + k);
    const row = contextOf(must(below)).row(symbol);
    const cell = (row.get(strings.encode(lookahead)) ?? []).toSorted(byPreference);
    sets.budget.spend(cell.length);
    lookups.set(state, { lookahead, cell });
    const [production] = cell;
    return production ? (loopAt(state, moves) ?? { kind: 'expand', production }) : { kind: 'fail' };
  };

  while (!moves.spent) {
    const move = nextMove(state);
    if (sets.budget.spent) break;
    steps.push({ state, move });
    if (move.kind === 'accept' || move.kind === 'fail' || move.kind === 'loop')
      return { steps, outcome: move.kind, lookups };
    // A look-up is kept as well as its move.
    moves.spend(costOf(move) + Number(lookups.has(state)));
    state = apply(state, move);
  }
  return { steps, outcome: 'spent', lookups };
}
