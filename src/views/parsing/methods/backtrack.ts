import { BACKTRACKING_STEPS, backtrack as descend } from '../../../core/parsing/backtracking.js';
import { derivationIn } from '../../../core/parsing/machine.js';
import type { Question } from '../../../core/parsing/question.js';
import { counted, say, type Text } from '../../../reply/text.js';
import { type Method, stoppedEarly } from './method.js';

export const backtrack: Method = {
  name: 'backtrack',
  button: 'Backtracking',
  parser: 'recursive descent with backtracking',
  attempt({ question }) {
    const run = descend(question.analysis, question.tokens);
    const { steps, outcome } = run;
    const undone = steps.filter(({ move }) => move.kind === 'undo').length;
    const count = say`It tried the alternatives in the order written, and took ${counted(steps.length, 'step')}, with ${counted(undone, 'try', 'tries')} undone. ${predictiveCount(question)}`;
    return {
      verdict:
        outcome === 'accept' ? { accepted: true, derivation: derivationIn(steps) } : question.verdict(),
      failed: outcome !== 'accept',
      trace: { steps, tries: true },
      comments: [...stoppedEarly(run, BACKTRACKING_STEPS), ...(outcome === 'loop' ? [] : [count])],
    };
  },
};

function predictiveCount({ table: { outcome, steps }, analysis }: Question): Text {
  const count = counted(steps.length, 'step');
  if (outcome === 'accept' || (outcome === 'fail' && analysis.ll1))
    return say`The predictive parser takes ${count}.`;
  return say`The predictive parser gives up after ${count}${analysis.ll1 ? [] : say`, as the grammar is not LL(1)`}.`;
}
