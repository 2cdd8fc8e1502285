import { synchCells } from '../src/core/analysis/table.js';
import type { Nonterminal } from '../src/core/grammar/grammar.js';
import { nextQuestions, stepsButton } from '../src/views/next-questions.js';
import { tableView } from '../src/views/table.js';
import { grammarCommand } from './kit/grammar-command.js';

export const table = grammarCommand({
  name: 'table',
  summary: 'The LL(1) parsing table, its conflicts, and whether the grammar is LL(1)',
  example: { grammar: "E -> T E' E' -> + T E' | ε T -> id" },
  options: {
    steps: { type: 'flag', description: "Show each production's lookahead set, and where it came from" },
    synch: { type: 'flag', description: 'Add the synchronising entries of panic-mode recovery' },
  },
  run({ analysis, options: { steps = false, synch = false }, again }) {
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
        buttons: [...stepsButton('table', again.options), ...nextQuestions('table')],
      }),
    };
  },
});
