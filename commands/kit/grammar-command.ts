import { type Analysis, analyze } from '../../src/core/analysis/analyze.js';
import type { Grammar } from '../../src/core/grammar/grammar.js';
import { type Button, paragraph } from '../../src/reply/reply.js';
import { plainText } from '../../src/reply/text.js';
import { otherReadingLabel } from '../../src/views/notation/guesses.js';
import { notesOn, readingRemarks, warningsOn } from '../../src/views/reading.js';
import { usedByName, usedLast } from '../../src/views/saved.js';
import { type Answer, argumentsOf, type Command, type Context, type Definition } from './command.js';
import type { Declarations } from './options.js';
import {
  defined,
  editButton,
  findGrammars,
  LAST_USED,
  READ_OPTIONS,
  type ReadSource,
  readSource,
  SOURCE_OPTIONS,
  without,
} from './sources.js';

export interface GrammarContext<D extends Declarations> extends Context<D>, ReadSource {
  readonly grammar: Grammar;
  readonly analysis: Analysis;
}

interface GrammarDefinition<D extends Declarations> extends Omit<Definition<D>, 'run' | 'prepare'> {
  /** The grammar does not become the asker's current one. */
  readonly onlyLooks?: boolean;
  run(context: GrammarContext<D>): Answer | Promise<Answer>;
}

/**
 * Makes a command about a grammar. It adds the options that give the grammar, reads it, and adds to the answer
 * how it was read. The answer's buttons get the same grammar, unless they have one of their own.
 */
export function grammarCommand<const D extends Declarations>(definition: GrammarDefinition<D>): Command {
  const { grammar: textOption, ...settings } = SOURCE_OPTIONS;
  const declared = { grammar: textOption, ...definition.options, ...settings };
  return {
    pure: true,
    ...definition,
    options: declared,
    prepare: (request, store) => findGrammars(declared, request, store),
    async run(request, store) {
      const found = readSource(request);
      if (!('reading' in found)) return found;
      const { grammar } = found.reading;
      const options = argumentsOf(definition.options, request);
      const answer = await definition.run({
        ...found,
        grammar,
        analysis: analyze(grammar),
        options,
        request,
        store,
      });
      const { origin } = argumentsOf(SOURCE_OPTIONS, request);
      return {
        ...withReading(answer, found, origin),
        forPages: answer.forPages ?? {
          ...found.again,
          options: { ...found.again.options, ...defined({ origin }) },
        },
        source: definition.onlyLooks ? undefined : found.source,
      };
    },
  };
}

function withReading(
  answer: Answer,
  { source, reading, again }: ReadSource,
  origin: string | undefined,
): Answer {
  const { grammar, guesses } = reading;
  const aboutThisGrammar = ({ action, ...button }: Button): Button => {
    const shared = action.options.grammar === undefined ? source : defined({ private: source.private });
    return { ...button, action: { ...action, options: { ...shared, ...action.options } } };
  };
  const otherReadings = guesses.flatMap((guess): Button[] => {
    if (!guess.other) return [];
    const options = { ...without(again.options, READ_OPTIONS), ...defined({ ...guess.other }) };
    return [{ label: otherReadingLabel(guess), action: { command: again.command, options } }];
  });
  const settings = without(source, ['grammar', 'private']);
  const used =
    origin === undefined
      ? []
      : [origin === LAST_USED ? usedLast(grammar, settings) : usedByName(origin, settings)];

  return {
    refused: answer.refused,
    facts: () => ({
      grammar,
      notes: notesOn(reading).map(plainText),
      warnings: warningsOn(reading).map(plainText),
      ...answer.facts(),
    }),
    view(width) {
      const reply = answer.view(width);
      return {
        ...reply,
        remarks: [...(reply.remarks ?? []), ...used.map(paragraph), ...readingRemarks(reading, width)],
        buttons: [...(reply.buttons ?? []).map(aboutThisGrammar), editButton(again), ...otherReadings],
      };
    },
  };
}
