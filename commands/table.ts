import { synchCells } from '../src/core/analysis/table.js';
import type { Nonterminal } from '../src/core/grammar/grammar.js';
import { say } from '../src/reply/text.js';
import { K_OPTION, tableKAnswer } from '../src/views/llk/answers.js';
import { generateButton, nextQuestions, stepsButton } from '../src/views/next-questions.js';
import { tableView } from '../src/views/table.js';
import { refuse } from './kit/command.js';
import { grammarCommand } from './kit/grammar-command.js';

export const table = grammarCommand({
  name: 'table',
  summary: 'The LL(1) parsing table, its conflicts, and whether the grammar is LL(1)',
  example: { grammar: "E -> T E' E' -> + T E' | ε T -> id" },
  options: {
    steps: { type: 'flag', description: "Show each production's lookahead set, and where it came from" },
    synch: { type: 'flag', description: 'Add the synchronising entries of panic-mode recovery' },
    k: K_OPTION,
  },
  run({ analysis, options: { steps = false, synch = false, k = 1 }, again }) {
    if (k > 1 && synch) {
      return refuse(say`Synchronising entries belong to the LL(1) table. Leave out ${'synch'} or ${'k'}.`);
    }
    if (k > 1) return tableKAnswer(analysis, k, again.options);

    const byRow = <T>(entry: (nonterminal: Nonterminal) => T): Record<Nonterminal, T> =>
      Object.fromEntries([...analysis.rules.keys()].map((nonterminal) => [nonterminal, entry(nonterminal)]));
    const numbersIn = (nonterminal: Nonterminal): Record<string, number[]> =>
      Object.fromEntries(
        [...analysis.table.row(nonterminal)].map(([at, cell]) => [at, cell.map(({ number }) => number)]),
      );
    return {
      facts: () => ({
        table: byRow(numbersIn),
        ll1: analysis.ll1,
        conflicts: analysis.conflicts,
        ...(synch && {
          synch: byRow((nonterminal) => synchCells(analysis.table, analysis.follow, nonterminal)),
        }),
      }),
      view: (width) => ({
        ...tableView(analysis, { steps, synch }, width),
        buttons: [
          ...stepsButton('table', again.options),
          ...nextQuestions('table'),
          ...generateButton(analysis.ll1),
        ],
      }),
    };
  },
});
