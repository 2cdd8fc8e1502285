import { followSets } from '../src/core/analysis/follow.js';
import { followRounds } from '../src/core/analysis/rounds.js';
import { must } from '../src/core/collections.js';
import { printSymbol } from '../src/core/grammar/print.js';
import { followKAnswer, K_OPTION } from '../src/views/llk/answers.js';
import { nextQuestions, stepsButton } from '../src/views/next-questions.js';
import { followWorking } from '../src/views/rounds.js';
import { allSets, followNeedsOneSymbol, oneSet } from '../src/views/sets.js';
import { refuse } from './kit/command.js';
import { grammarCommand } from './kit/grammar-command.js';
import { symbolsIn } from './kit/symbols.js';

export const follow = grammarCommand({
  name: 'follow',
  summary: 'FOLLOW sets: the terminals that can come straight after each nonterminal, or after any symbol',
  example: { grammar: 'S -> A b A -> a | ε', of: 'A' },
  options: {
    of: { type: 'text', description: 'One nonterminal or terminal' },
    steps: { type: 'flag', description: 'Show the working, round by round' },
    k: K_OPTION,
  },
  run({ grammar, analysis, options, again }) {
    const asked = options.of === undefined ? [] : symbolsIn('of', options.of, analysis);
    if (!Array.isArray(asked)) return asked;
    if (options.of !== undefined && asked.length !== 1) return refuse(followNeedsOneSymbol(asked));

    const [of] = asked;
    const { k = 1 } = options;
    if (k > 1) return followKAnswer(analysis, k, of, again.options);

    const members = of === undefined ? [] : [...must(followSets(grammar, analysis, asked).get(of))];
    return {
      facts: () => ({
        follow: Object.fromEntries<Iterable<string>>(of === undefined ? analysis.follow : [[of, members]]),
      }),
      view: (width) => ({
        blocks: [
          ...(of === undefined
            ? allSets('FOLLOW', analysis.follow, width)
            : [oneSet('FOLLOW', printSymbol(of), members, width)]),
          ...(options.steps ? followWorking(followRounds(analysis, asked), width) : []),
        ],
        buttons: [...stepsButton('follow', again.options), ...nextQuestions('follow')],
      }),
    };
  },
});
