import { append, must } from '../collections.js';
import type { Nonterminal, NumberedProduction, Rules, Terminal } from '../grammar/grammar.js';
import { type FirstSets, firstOf, type Sets } from './first.js';
import { type Alphabet, type ReadonlyTerminalSet, TerminalSet } from './terminal-set.js';

/** When the parser chooses the production A → α. */
export interface Prediction {
  readonly production: NumberedProduction;
  /** FIRST(α), without ε. */
  readonly first: ReadonlyTerminalSet;
  /** Whether α derives ε. */
  readonly nullable: boolean;
  /** FIRST(α), and FOLLOW(A) too if α is nullable: the columns that hold this production. */
  readonly lookahead: ReadonlyTerminalSet;
}

export type Row = ReadonlyMap<Terminal, readonly NumberedProduction[]>;

/** The LL(1) table M. It keeps a bit set for each production, since cells can number millions. */
export class Table {
  readonly predictions: ReadonlyMap<Nonterminal, readonly Prediction[]>;
  readonly #alphabet: Alphabet;

  constructor(rules: Rules, sets: FirstSets, follow: Sets) {
    const predict = (production: NumberedProduction): Prediction => {
      const { terminals: first, nullable } = firstOf(sets, production.body);
      const lookahead = nullable
        ? new TerminalSet(sets.alphabet).addAll(first).addAll(must(follow.get(production.head)))
        : first;
      return { production, first, nullable, lookahead };
    };
    const predictions = new Map<Nonterminal, Prediction[]>();
    for (const [head, productions] of rules) predictions.set(head, productions.map(predict));
    this.predictions = predictions;
    this.#alphabet = sets.alphabet;
  }

  /** M[A, a], lowest number first. */
  cell(nonterminal: Nonterminal, lookahead: Terminal): NumberedProduction[] {
    return (this.predictions.get(nonterminal) ?? [])
      .filter((prediction) => prediction.lookahead.has(lookahead))
      .map(({ production }) => production);
  }

  /** The filled cells of a row, left to right. */
  row(nonterminal: Nonterminal): Row {
    const predictions = this.predictions.get(nonterminal) ?? [];
    const filled = new TerminalSet(this.#alphabet);
    for (const { lookahead } of predictions) filled.addAll(lookahead);
    const row = new Map<Terminal, NumberedProduction[]>();
    for (const terminal of filled) row.set(terminal, []);
    for (const { production, lookahead } of predictions) {
      for (const terminal of lookahead) append(row, terminal, production);
    }
    return row;
  }
}

/** Panic mode's synchronising entries: the blank cells of row A under FOLLOW(A). */
export function synchCells(table: Table, follow: Sets, nonterminal: Nonterminal): Terminal[] {
  const row = table.row(nonterminal);
  return [...(follow.get(nonterminal) ?? [])].filter((terminal) => !row.has(terminal));
}
