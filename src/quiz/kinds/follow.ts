import { leftRecursive } from '../../core/analysis/left-recursion.js';
import { EPSILON } from '../../core/grammar/grammar.js';
import { drawGrammar, planFor } from '../making/grammars.js';
import { invitesMistakes, markTerminalSets, type Sets } from '../mark-sets.js';
import { followSheet, wrongFollow } from '../mistakes/sets.js';
import type { Kind } from '../question.js';
import { readSets } from '../reading/sets.js';
import { cleaned } from '../reading/symbols.js';

const SETS: Sets = {
  right: followSheet,
  wrong: wrongFollow,
  possible: ({ rules, alphabet }) => rules.size * alphabet.terminals.length,
  traps: [
    ['head-not-passed', 'head-always-passed'],
    ['head-not-passed', 'head-always-passed', 'tail-not-crossed', 'wrong-way'],
    ['head-not-passed', 'head-always-passed', 'tail-not-crossed', 'wrong-way', 'follow-stops', 'one-round'],
  ],
};

export const follow: Kind = {
  draw: (random, level) => drawGrammar(random, planFor(level, 30)),
  suits: ({ analysis }, level) =>
    leftRecursive(analysis).length === 0 && invitesMistakes(SETS, analysis, level),
  mark: ({ analysis }, answer) =>
    markTerminalSets(SETS, analysis, readSets(cleaned(answer), 'follow', analysis), [
      EPSILON,
      'epsilon-in-follow',
    ]),
};
