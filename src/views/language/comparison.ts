import type { Terminal } from '../../core/grammar/grammar.js';
import { printSymbol } from '../../core/grammar/print.js';
import type { Comparison, Different, Unknown } from '../../core/language/compare.js';
import type { Proof } from '../../core/language/proofs.js';
import type { RewriteName } from '../../core/language/variants.js';
import { type Block, codeBlock, paragraph } from '../../reply/reply.js';
import { counted, listed, say, strong, type Text, words } from '../../reply/text.js';
import { sentenceLines } from './sentences.js';

const REWRITES: Readonly<Record<RewriteName, string>> = {
  'left-recursion': 'removing left recursion',
  'left-factor': 'left factoring',
  epsilon: 'removing ε-productions',
  unit: 'removing unit productions',
  precedence: 'layering the operators',
  'dangling-else': 'matching each else',
  fix: 'the rewrites towards LL(1)',
};

/** `foreign` is the witness's terminals that the other grammar does not have at all. */
export function comparisonView(result: Comparison, foreign: readonly Terminal[], width: number): Block[] {
  if (result.verdict === 'different') return differentView(result, foreign, width);
  if (result.verdict === 'unknown') return unknownView(result);
  return [
    paragraph(say`${strong('Equal')}: the two grammars have the same language.`),
    paragraph(say`Proof: ${proofText(result.proof)}`),
  ];
}

function differentView(
  { witness, onlyIn, shortest, searchedTo }: Different,
  foreign: readonly Terminal[],
  width: number,
): Block[] {
  const other = words(onlyIn === 'first' ? 'second' : 'first');
  const what = words(witness.length === 0 ? 'the empty sentence' : 'this sentence');
  const length = shortest
    ? words('No shorter sentence tells them apart.')
    : say`It was found by sampling, so a shorter one may exist. ${agreement(searchedTo)}`;
  const missing =
    foreign.length === 0 ? [] : say` The ${other} has no terminal ${listed(foreign.map(printSymbol), 'or')}.`;
  return [
    paragraph(
      say`${strong('Different')}: the ${strong(onlyIn)} grammar has ${what}, and the ${other} does not.`,
    ),
    codeBlock(sentenceLines(witness, width)),
    ...(witness.length === 0 ? [] : [paragraph(say`${length}${missing}`)]),
  ];
}

const agreement = (searchedTo: number): Text =>
  searchedTo < 0
    ? words('No length was searched in full.')
    : say`They agree on every string of up to ${counted(searchedTo, 'token')}.`;

function unknownView({ searchedTo, sampled, covered }: Unknown): Block[] {
  const samples = sampled === 0 ? [] : say` They also agree on ${counted(sampled, 'longer sample')}.`;
  const coverage = covered
    ? 'Every useful production of both was tried.'
    : 'Some productions may not have been tried.';
  return [
    paragraph(say`${strong('No difference found')}, but no proof that the languages are equal either.`),
    paragraph(
      say`${agreement(searchedTo)}${samples} ${words(coverage)} No method can settle this for every pair of grammars.`,
    ),
  ];
}

function proofText(proof: Proof): Text {
  if (proof.kind === 'empty') return words('neither has any sentence.');
  if (proof.kind === 'finite')
    return say`both languages are finite, and they agree at every length up to the longest, ${counted(proof.longest, 'token')}.`;
  const done = proof.after.flatMap((rewrites, index) =>
    rewrites.length === 0
      ? []
      : [
          say`${listed(rewrites.map((name) => words(REWRITES[name])))} in the ${words(index === 0 ? 'first' : 'second')}`,
        ],
  );
  const after = done.length === 0 ? [] : say`after ${listed(done)}, `;
  return proof.kind === 'renaming'
    ? say`${after}they have the same rules, apart from names, order, repeats and useless rules.`
    : say`${after}they can be read in step. Whatever has been read, both allow the same next tokens, and the cases to check come round again.`;
}

export const aboutSecond = (text: Text): Text => say`In the second grammar: ${text}`;

export const startSymbols = (first: string, second: string): Text =>
  say`The first grammar starts at ${printSymbol(first)}, and the second at ${printSymbol(second)}.`;
