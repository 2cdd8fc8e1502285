import type { Analysis } from '../../src/core/analysis/analyze.js';
import { type GrammarSymbol, terminalsOf } from '../../src/core/grammar/grammar.js';
import { readSymbols } from '../../src/core/notation/symbols-of.js';
import { unknownSymbol } from '../../src/views/sets.js';
import { type Answer, refuse } from './command.js';

/** The grammar's symbols that an option names, or a refusal that lists the symbols there are. */
export function symbolsIn(
  option: string,
  typed: string,
  { grammar, rules }: Analysis,
): GrammarSymbol[] | Answer {
  const found = readSymbols(typed, grammar);
  if ('symbols' in found) return found.symbols;
  const known = { nonterminals: [...rules.keys()], terminals: [...terminalsOf(grammar)] };
  return refuse(unknownSymbol(option, found.unknown, known));
}
