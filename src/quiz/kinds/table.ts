import { EPSILON } from '../../core/grammar/grammar.js';
import { drawGrammar, planFor } from '../making/grammars.js';
import { invitesMistakes, markSets, type Sets } from '../mark-sets.js';
import { cellOf, tableSheet, wrongTables } from '../mistakes/table.js';
import type { Kind } from '../question.js';
import { readCells } from '../reading/cells.js';

const SETS: Sets = {
  right: (analysis) => tableSheet(analysis),
  wrong: wrongTables,
  possible: ({ productions, alphabet }) => productions.length * alphabet.terminals.length,
  traps: [
    ['epsilon-left-out'],
    ['epsilon-left-out', 'first-stops'],
    ['epsilon-left-out', 'first-stops', 'nullable-body-left-out'],
  ],
};

export const table: Kind = {
  draw: (random, level) => drawGrammar(random, planFor(level, 30)),
  suits: ({ analysis }, level) =>
    analysis.conflicts.length === Number(level === 3) && invitesMistakes(SETS, analysis, level),
  mark({ analysis }, answer) {
    const given = readCells(answer, analysis);
    const underEpsilon = [...given.sheet].some(([key, { size }]) => size > 0 && cellOf(key)[1] === EPSILON);
    const mark = markSets(SETS, analysis, given, underEpsilon ? ['epsilon-column'] : []);
    const findings = mark.findings.map((finding) => {
      if (finding.kind !== 'set') return finding;
      const [of, lookahead] = cellOf(finding.of);
      return { ...finding, of, lookahead };
    });
    return { ...mark, findings };
  },
};
