/** Levels of precedence, written as the `levels` option takes them, and what can be wrong with that option. */
import { printBody } from '../../core/grammar/print.js';
import type { LevelsProblem } from '../../core/transform/precedence/read-levels.js';
import { nameOf } from '../../core/transform/precedence/usual.js';
import type { Level, Operator } from '../../core/transform/steps.js';
import { clipped } from '../../reply/layout.js';
import { listed, say, type Text } from '../../reply/text.js';

export const EXAMPLE_LEVELS = 'left + -, left * /, right ^';

export function printLevels(levels: readonly Level[]): string {
  const printLevel = ({ associativity, operators }: Level): string => {
    const fixities = new Set(operators.map(({ fixity }) => fixity));
    const keyword = fixities.size === 1 && !fixities.has('binary') ? [...fixities].join() : associativity;
    const names = new Set(operators.map(nameOf).map((name) => (/[,;]/.test(name) ? `"${name}"` : name)));
    return [keyword, ...names].join(' ');
  };
  return levels.map(printLevel).join(', ');
}

export function operatorName({ fixity, symbols }: Operator): Text {
  if (symbols.length === 0) return say`juxtaposition`;
  return fixity === 'binary' ? say`${printBody(symbols)}` : say`unary ${printBody(symbols)}`;
}

export function levelsProblem(problem: LevelsProblem, known: readonly string[]): Text {
  const pattern = say`Write the loosest level first, like this: ${EXAMPLE_LEVELS}.`;
  switch (problem.kind) {
    case 'no-keyword':
      return say`In ${'levels'}, the level at ${clipped(problem.word, 40)} must begin with ${listed(['left', 'right', 'prefix', 'postfix'], 'or')}. ${pattern}`;
    case 'no-operator':
      return say`In ${'levels'}, no operator follows ${problem.word}. ${pattern}`;
    case 'repeated':
      return say`In ${'levels'}, ${problem.word} is named too often. Give each operator one level.`;
    case 'nonassoc':
      return say`${'nonassoc'} would forbid sentences such as ${'a < b < c'}, and a rewrite keeps the language. Use ${'left'} or ${'right'}.`;
    case 'none-known':
      return say`${'levels'} names none of this grammar's operators, which are ${listed(known, 'and', 30)}. ${pattern}`;
  }
}
