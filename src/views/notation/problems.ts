import type { Problem } from '../../core/notation/findings.js';
import { listed, say, type Text } from '../../reply/text.js';

export function describeProblem(problem: Problem): Text {
  switch (problem.kind) {
    case 'no-rule':
      return say`I found no rule here. Expected a name, an arrow and a body.`;
    case 'too-large':
      return say`A grammar may be at most 256 KB.`;
    case 'unknown-start':
      return say`${problem.name} has no rule. Choose ${listed(problem.nonterminals, 'or')}.`;
  }
}
