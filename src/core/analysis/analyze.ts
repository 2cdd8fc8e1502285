import { type Grammar, type NumberedProduction, numbered, type Rules, rulesOf } from '../grammar/grammar.js';
import { type Conflict, conflictsOf } from './conflicts.js';
import { type FirstSets, firstSets, type Sets } from './first.js';
import { followSets } from './follow.js';
import { nullableSet } from './nullable.js';
import { Numbering, SymbolMap } from './symbol-map.js';
import { Table } from './table.js';
import { Alphabet } from './terminal-set.js';

export interface Analysis extends FirstSets {
  readonly grammar: Grammar;
  readonly productions: readonly NumberedProduction[];
  readonly rules: Rules;
  readonly follow: Sets;
  readonly table: Table;
  readonly conflicts: readonly Conflict[];
  /** No cell holds two productions. */
  readonly ll1: boolean;
}

/** The textbook's rules, over every production whether the start symbol reaches it or not. */
export function analyze(grammar: Grammar): Analysis {
  const productions = numbered(grammar);
  const numbering = new Numbering(grammar);
  const rules = rulesOf(productions, new SymbolMap<NumberedProduction[]>(numbering));
  const alphabet = new Alphabet(numbering);
  const nullable = nullableSet(grammar);
  const first = firstSets(rules, alphabet, nullable);
  const sets = { alphabet, nullable, first };
  const follow = followSets(grammar, sets);
  const table = new Table(rules, sets, follow);
  const conflicts = conflictsOf(table, alphabet);
  const ll1 = conflicts.length === 0;
  return { grammar, productions, rules, alphabet, nullable, first, follow, table, conflicts, ll1 };
}
