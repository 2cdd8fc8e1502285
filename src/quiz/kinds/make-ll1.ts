import { analyze } from '../../core/analysis/analyze.js';
import { must } from '../../core/collections.js';
import type { Grammar } from '../../core/grammar/grammar.js';
import { findFix } from '../../core/transform/fix/fix.js';
import { leftFactor } from '../../core/transform/left-factor.js';
import { removeLeftRecursion } from '../../core/transform/left-recursion.js';
import type { Rewrite } from '../../core/transform/steps.js';
import { drawWithFaults, immediateRecursion, nestedPrefixes, sharedPrefix } from '../making/faults.js';
import { markGrammar } from '../mark-grammars.js';
import type { Kind } from '../question.js';
import { remembered } from '../remembered.js';

const FAULTS = [
  [immediateRecursion, sharedPrefix],
  [immediateRecursion, sharedPrefix],
  [immediateRecursion, immediateRecursion, nestedPrefixes],
];

/** Left recursion is removed, and then the grammar is left-factored. */
function byTextbook(grammar: Grammar): Rewrite | undefined {
  const first = removeLeftRecursion(grammar);
  const second = leftFactor(first.grammar);
  return analyze(second.grammar).ll1 ? { ...second, steps: [...first.steps, ...second.steps] } : undefined;
}

export const ll1Rewrite = remembered(({ grammar, analysis }): Rewrite | undefined => {
  const found = byTextbook(grammar) ?? findFix(analysis);
  return analyze(found.grammar).ll1 ? found : undefined;
});

export const makeLl1: Kind = {
  searches: true,
  draw: (random, level) => drawWithFaults(random, level, must(FAULTS[level - 1])),
  unfair: (question) =>
    question.analysis.ll1 ? 'nothing-to-do' : ll1Rewrite(question) ? undefined : 'no-solution',
  suits: ({ grammar }, level) => byTextbook(grammar)?.steps.length === (level === 3 ? 4 : 2),
  mark: (question, answer) => markGrammar(question, answer, 'conflict'),
};
