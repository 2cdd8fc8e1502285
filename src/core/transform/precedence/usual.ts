/** The precedence that mathematics and most programming languages agree on. */
import { spellingOf } from '../../grammar/spelling.js';
import type { Associativity, Operator } from '../steps.js';

/** How `levels` names the operator of E → E E. */
export const JUXTAPOSITION = 'concat';

const LOOSEST_FIRST: readonly (readonly [Associativity, string])[] = [
  ['right', '= := += -= *= /= assign'],
  ['right', '?'],
  ['right', '<-> <=> ↔ ⇔ iff'],
  ['right', '-> => → ⇒ implies'],
  ['left', '|| or ∨'],
  ['left', 'xor ⊕'],
  ['left', '&& and ∧'],
  ['left', '| ∪'],
  ['left', 'bitxor'],
  ['left', '& ∩'],
  ['left', '== != <> ≠ eq'],
  ['left', '< <= > >= ≤ ≥ relop'],
  ['left', '<< >>'],
  ['left', '+ - − – plus minus add sub addop'],
  ['left', '* / % ∗ × ÷ · times mul mult div divide mod mulop'],
  ['right', '^ ** ↑ pow power'],
];

const RANKS = new Map(
  LOOSEST_FIRST.flatMap(([, names], rank) => names.split(' ').map((name) => [name, rank] as const)),
);
const POWER = LOOSEST_FIRST.length - 1;
const SEPARATORS = [';', ','];

export function nameOf({ symbols: [first] }: Operator): string {
  return first === undefined ? JUXTAPOSITION : spellingOf(first);
}

const listedRank = (operator: Operator): number | undefined => RANKS.get(nameOf(operator).toLowerCase());

export const isUsual = (operator: Operator): boolean => listedRank(operator) !== undefined;

export function usualAssociativity(operator: Operator): Associativity {
  if (operator.fixity !== 'binary') return operator.fixity === 'prefix' ? 'right' : 'left';
  return LOOSEST_FIRST[listedRank(operator) ?? -1]?.[0] ?? 'left';
}

/**
 * Higher binds tighter. Between `*` and `^` come the unknown binary operators, each by its `place` from 0 to 1,
 * then juxtaposition, then the prefix operators. With `phrasesReach`, one such as `let x = E in` is loosest of all.
 */
export function usualRank(operator: Operator, place: number, phrasesReach: boolean): number {
  const { fixity, symbols } = operator;
  const name = nameOf(operator);
  if (fixity === 'prefix') return phrasesReach && symbols.length > 1 && name !== '(' ? -3 : POWER - 0.1;
  if (fixity === 'postfix') return (symbols.length > 1 ? listedRank(operator) : undefined) ?? POWER + 1;
  if (symbols.length === 0) return POWER - 0.2;
  if (SEPARATORS.includes(name)) return SEPARATORS.indexOf(name) - 2;
  return listedRank(operator) ?? POWER - 0.9 + place / 2;
}
