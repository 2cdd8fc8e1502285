import { leftRecursive } from '../../core/analysis/left-recursion.js';
import { must } from '../../core/collections.js';
import { leftFactor } from '../../core/transform/left-factor.js';
import { drawWithFaults, nestedPrefixes, sharedPrefix } from '../making/faults.js';
import { markGrammar } from '../mark-grammars.js';
import { sharingPrefixes } from '../prefixes.js';
import type { Kind } from '../question.js';

const FAULTS = [[sharedPrefix], [sharedPrefix, sharedPrefix], [nestedPrefixes, sharedPrefix]];

export const leftFactoring: Kind = {
  searches: true,
  draw: (random, level) => drawWithFaults(random, level, must(FAULTS[level - 1])),
  unfair: ({ analysis, grammar }) =>
    sharingPrefixes(analysis).length === 0 ? 'nothing-to-do' : leftFactor(grammar).stopped && 'no-solution',
  suits: ({ analysis, grammar }, level) =>
    leftRecursive(analysis).length === 0 && leftFactor(grammar).steps.length === level,
  mark: (question, answer) => markGrammar(question, answer, 'common-prefix'),
};
