import { type Ebnf, type EbnfRule, printRule } from '../../core/transform/ebnf/ebnf.js';
import { widthOf, wrapped } from '../../reply/layout.js';
import { type Block, codeBlock, paragraph } from '../../reply/reply.js';
import { say, strong } from '../../reply/text.js';

const PATTERNS = [
  'A → A α | β      A = β { α }',
  'A → α A | ε      A = { α }',
  'A → β , A | β    A = β { "," β }',
  'A → α | ε        A = [ α ]',
  'A → α β | α      A = α [ β ]',
  'A → α β | α γ    A = α ( β | γ )',
];

export const ebnfLines = ({ rules }: Ebnf, width: number): string[] =>
  rules.flatMap((rule) => linesOf(rule, width));

/** A rule that is too wide has one alternative a line. Its full stop lets it be pasted back in. */
function linesOf(rule: EbnfRule, width: number): string[] {
  if (widthOf(printRule(rule)) <= width) return [printRule(rule)];
  return rule.alternatives.flatMap((pieces, index, all) => {
    const ended = index === all.length - 1 ? pieces.with(-1, `${pieces.at(-1)} .`) : pieces;
    return wrapped(index === 0 ? rule.opening : '  |', ended, width);
  });
}

export function ebnfWorking({ inlined }: Ebnf, width: number): Block[] {
  const patterns = [
    paragraph(say`${strong('Step 1.')} Rewrite each rule by the patterns that fit it.`),
    codeBlock(PATTERNS),
  ];
  if (inlined.length === 0) return patterns;
  return [
    ...patterns,
    paragraph(
      say`${strong('Step 2.')} These are now one bracket and are used once. Write them where they are used.`,
    ),
    codeBlock(inlined.flatMap((rule) => linesOf(rule, width))),
  ];
}
