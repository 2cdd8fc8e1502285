/** The library: `import { readGrammar, analyze } from 'lookahead-bot'`. */
import type { Grammar } from './core/grammar/grammar.js';
import type { ReadOptions } from './core/notation/findings.js';
import { read } from './core/notation/read.js';
import { plainText } from './reply/text.js';
import { describeProblem } from './views/notation/problems.js';
import { notesOn, warningsOn } from './views/reading.js';

export { type Analysis, analyze } from './core/analysis/analyze.js';
export type { Conflict, ConflictKind } from './core/analysis/conflicts.js';
export type { Grammar, Nonterminal, Production, Terminal } from './core/grammar/grammar.js';
export { printGrammar } from './core/grammar/print.js';
export type { ReadOptions };

export interface ReadResult {
  readonly grammar: Grammar;
  /** A sentence for each guess made in reading. A plain grammar has none. */
  readonly notes: readonly string[];
  /** Likely slips, and useless symbols. */
  readonly warnings: readonly string[];
}

/** Text that is no grammar. Lines and columns count from 1; a fault in the options has neither. */
export class GrammarError extends Error {
  override readonly name = 'GrammarError';

  constructor(
    message: string,
    readonly line?: number,
    readonly column?: number,
  ) {
    super(message);
  }
}

/** @throws GrammarError if the text cannot be read. */
export function readGrammar(text: string, options: ReadOptions = {}): ReadResult {
  const reading = read(text, options);
  if ('problem' in reading) {
    const { problem } = reading;
    throw new GrammarError(plainText(describeProblem(problem)), problem.at?.line, problem.at?.column);
  }
  return {
    grammar: reading.grammar,
    notes: notesOn(reading).map(plainText),
    warnings: warningsOn(reading).map(plainText),
  };
}
