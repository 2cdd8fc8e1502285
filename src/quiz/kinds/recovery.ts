import { END } from '../../core/grammar/grammar.js';
import {
  isRecovery,
  lookaheadOf,
  type Move,
  type RecoveryMove,
  type State,
  type Step,
} from '../../core/parsing/machine.js';
import { Predictive, type Recover } from '../../core/parsing/predictive.js';
import { panic, panicMove, skipToFollow } from '../../core/parsing/recovery/panic.js';
import { drawSentence, spoiled } from '../making/inputs.js';
import { drawLl1, markMoves } from '../mark-moves.js';
import type { Mistake } from '../mistakes/mistake.js';
import type { Kind, Posed } from '../question.js';
import { readMoves } from '../reading/moves.js';
import { cleaned } from '../reading/symbols.js';

const NO_SYNC: ReadonlySet<string> = new Set();
const MOST_SPOILINGS = 30;

export function panicSteps({ analysis, input }: Pick<Posed, 'analysis' | 'input'>): readonly Step[] {
  const parser = new Predictive(analysis, input);
  return parser.run(panic(parser, NO_SYNC)).steps;
}

export const recoveriesIn = (steps: readonly Step[]): RecoveryMove[] =>
  steps.map(({ move }) => move).filter(isRecovery);

function wrongRecoveries({ analysis, input }: Posed): [Mistake, Move[]][] {
  const parser = new Predictive(analysis, input);
  const by = (recover: Recover): Move[] => recoveriesIn(parser.run(recover).steps);
  /** Panic mode, but for this move where `instead` says so and there is a choice. */
  const preferring = (kind: 'skip' | 'pop', instead: (state: State) => boolean): Move[] =>
    by((state, stuck) => {
      if (!stuck) return undefined;
      const [token, top] = [lookaheadOf(state, input), state.stack.symbol];
      const differs = token !== END && top !== END && instead(state);
      return {
        moves: [
          differs ? { kind, symbol: kind === 'skip' ? token : top } : panicMove(parser, state, NO_SYNC),
        ],
      };
    });
  const atNonterminal = ({ stack }: State): boolean => analysis.rules.has(stack.symbol);
  return [
    ['skips-at-terminal', preferring('skip', (state) => !atNonterminal(state))],
    ['always-skips', preferring('skip', atNonterminal)],
    ['always-pops', preferring('pop', atNonterminal)],
    ['skips-to-follow', by(skipToFollow(parser, NO_SYNC))],
  ];
}

export const recovery: Kind = {
  takesInput: true,
  draw: drawLl1,
  complete(analysis, random, level, given) {
    const sentence = given ? undefined : drawSentence(analysis, random, level + 3);
    if (!sentence || !analysis.ll1) return { input: given };
    const inputs = Array.from({ length: MOST_SPOILINGS }, () =>
      spoiled(spoiled(sentence, analysis, random), analysis, random),
    );
    const counted = inputs.map((input) => ({ input, moves: recoveriesIn(panicSteps({ analysis, input })) }));
    const off = ({ moves }: { moves: readonly Move[] }): number =>
      Math.abs(moves.length - level - 1) + Number(new Set(moves.map(({ kind }) => kind)).size < 2);
    return {
      input: counted.filter(({ moves }) => moves.length > 0).sort((a, b) => off(a) - off(b))[0]?.input,
    };
  },
  unmarkable: (question) =>
    !question.analysis.ll1
      ? 'not-ll1'
      : recoveriesIn(panicSteps(question)).length === 0
        ? 'no-error'
        : undefined,
  suits(question, level) {
    const steps = panicSteps(question);
    const moves = recoveriesIn(steps);
    const matches = steps.filter(({ move }) => move.kind === 'match').length;
    return matches >= 2 && moves.length === level + 1 && new Set(moves.map(({ kind }) => kind)).size === 2;
  },
  // A whole trace may be given. Only its recovery moves are marked.
  mark: (question, answer) =>
    markMoves(
      recoveriesIn(panicSteps(question)),
      readMoves(cleaned(answer), question.analysis).filter(isRecovery),
      wrongRecoveries(question),
    ),
};
