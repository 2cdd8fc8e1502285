import type { Nonterminal, Terminal } from '../grammar/grammar.js';
import type { Prediction, Table } from './table.js';
import type { Alphabet } from './terminal-set.js';

export type ConflictKind = 'FIRST/FIRST' | 'FIRST/FOLLOW';

/** A cell that holds two productions or more. */
export interface Conflict {
  readonly nonterminal: Nonterminal;
  readonly lookahead: Terminal;
  readonly productions: readonly number[];
  readonly kind: ConflictKind;
}

/** Row by row, left to right. */
export function conflictsOf(table: Table, alphabet: Alphabet): Conflict[] {
  const conflicts: Conflict[] = [];
  table.predictions.forEach((predictions, nonterminal) => {
    if (predictions.length < 2) return;
    let filled = alphabet.none;
    let filledTwice = alphabet.none;
    for (const { lookahead } of predictions) {
      filledTwice = filledTwice.union(lookahead.intersection(filled));
      filled = filled.union(lookahead);
    }
    for (const lookahead of filledTwice) conflicts.push(conflictAt(nonterminal, lookahead, predictions));
  });
  return conflicts;
}

/**
 * FIRST/FOLLOW when the lookahead begins one body and follows another, nullable one. Otherwise the FIRST
 * sets of two bodies meet: in the lookahead or, if it begins none of them, in ε.
 */
function conflictAt(nonterminal: Nonterminal, lookahead: Terminal, row: readonly Prediction[]): Conflict {
  const productions: number[] = [];
  let begun = 0;
  for (const prediction of row) {
    if (!prediction.lookahead.has(lookahead)) continue;
    productions.push(prediction.production.number);
    if (!prediction.nullable || prediction.first.has(lookahead)) begun++;
  }
  return { nonterminal, lookahead, productions, kind: begun === 1 ? 'FIRST/FOLLOW' : 'FIRST/FIRST' };
}
