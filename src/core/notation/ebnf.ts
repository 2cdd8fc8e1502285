/** Decides which brackets and which of `* + ?` are EBNF. The rest are terminals. */
import { must } from '../collections.js';
import { endsOf, type Pair, pairUp } from './brackets.js';
import { type Guesser, NO, PROBABLY, PROBABLY_NOT, type Verdict, YES } from './guessing.js';
import { quotedIn, quotesTerminals } from './quoting.js';
import {
  headsOf,
  isEdge,
  isGlued,
  isMark,
  isName,
  isWord,
  mapBodies,
  type Token,
  tokensOf,
  type WrittenRule,
} from './tokens.js';
import { isShortName } from './vocabulary.js';

export const POSTFIXES = ['*', '+', '?'];
const SIGNS = ['(', ')', '[', ']', '{', '}', ...POSTFIXES];

/** What the whole grammar says about its notation. */
interface Style {
  readonly rules: readonly WrittenRule[];
  readonly heads: ReadonlySet<string>;
  readonly quotes: boolean;
  readonly quoted: ReadonlySet<string>;
  /** Whether the user has said that this is EBNF. */
  readonly isTold: boolean;
}

/** Some tokens that may be EBNF. */
interface Candidate {
  readonly tokens: readonly Token[];
  readonly verdict: Verdict;
}

export function markOperators(rules: readonly WrittenRule[], guesser: Guesser): readonly WrittenRule[] {
  const told = guesser.told('areBracketsEbnf');
  if (told === false) return rules;
  const style = {
    rules,
    heads: headsOf(rules),
    quotes: quotesTerminals(rules),
    quoted: quotedIn(rules),
    isTold: told === true,
  };
  const brackets = [...groups(style), ...repeatsAndOptions(style)];
  const closers = new Set(brackets.flatMap(({ tokens, verdict }) => (verdict.answer ? tokens.slice(1) : [])));
  const operators = new Set<Token>();
  for (const { tokens, verdict } of [...brackets, ...postfixes(style, closers)]) {
    const text = tokens.map((token) => token.text).join(' ');
    if (verdict === NO || !guesser.decide('areBracketsEbnf', verdict, text)) continue;
    for (const token of tokens) operators.add(token);
  }
  if (style.quotes) noteBareMarks(style, operators, guesser);
  return mapBodies(rules, (body) =>
    body.map((token) => (operators.has(token) ? { ...token, kind: 'operator' } : token)),
  );
}

/** Where a bracket is also written in quotes, the bare ones are EBNF, and one without a partner is an error. */
function everyBracket({ rules }: Style, opener: string, closer: string): Candidate[] {
  const brackets = tokensOf(rules).filter((token) => isMark(token, opener, closer));
  return brackets.map((token) => ({ tokens: [token, token], verdict: YES }));
}

/** Round brackets are a group only if they do something: hold a choice, or take a postfix. */
function groups(style: Style): Candidate[] {
  if (style.quoted.has('(') && style.quoted.has(')')) return everyBracket(style, '(', ')');
  const { pairs, isBalanced } = pairUp(style.rules, '(');
  if (!isBalanced && !style.isTold)
    return style.quotes && pairs.some(isUseful) ? everyBracket(style, '(', ')') : [];
  return pairs.map((pair) => {
    const isSpacedPostfix =
      isMark(pair.rule.body[pair.close + 1], ...POSTFIXES) && (pair.hasQuoted || style.isTold);
    if (isUseful(pair) || isSpacedPostfix)
      return { tokens: endsOf(pair), verdict: style.quotes ? YES : PROBABLY };
    return { tokens: endsOf(pair), verdict: style.quotes && pair.hasQuoted ? PROBABLY : NO };
  });
}

const isUseful = (pair: Pair): boolean => holdsChoice(pair) || isTightPostfix(pair.rule.body, pair.close + 1);

/** Not `( | )`, which lists the two brackets. */
function holdsChoice({ rule: { body }, open, close, hasBar }: Pair): boolean {
  return hasBar && !isEdge(body[open + 1]) && !isEdge(body[close - 1]);
}

/** `x* y` or `(x)+`, but not `x*y` or `(x)*(y)`. */
function isTightPostfix(body: readonly Token[], index: number): boolean {
  const [token, next] = [body[index], body[index + 1]];
  const isInfix = isGlued(next) && (isName(next) || isMark(next, '(', '-'));
  return isMark(token, ...POSTFIXES) && isGlued(token) && (!isInfix || (isMark(token, '?') && !isName(next)));
}

/** Braces and square brackets are judged together: a writer who uses one for EBNF uses both so. */
function repeatsAndOptions(style: Style): Candidate[] {
  const kinds = ['{}', '[]'].map(([opener = '', closer = '']) => ({
    opener,
    closer,
    ...pairUp(style.rules, opener),
  }));
  const isFilled = ({ rule, open, close }: Pair): boolean => close > open + 1 && !isEdge(rule.body[open + 1]);
  const usable = kinds.filter(
    ({ pairs, isBalanced }) => (isBalanced || style.isTold) && pairs.every(isFilled),
  );
  const verdict = judgeBrackets(
    usable.flatMap(({ pairs }) => pairs),
    style,
  );
  return kinds.flatMap((kind) => {
    const { opener, closer, pairs, isBalanced } = kind;
    const isUnclosed = style.quotes && !isBalanced && verdict.answer;
    if (style.quoted.has(opener) || isUnclosed || (!isBalanced && isWirth(style))) {
      return everyBracket(style, opener, closer);
    }
    if (style.isTold) return pairs.filter(isFilled).map((pair) => ({ tokens: endsOf(pair), verdict: YES }));
    return usable.includes(kind) ? pairs.map((pair) => ({ tokens: endsOf(pair), verdict })) : [];
  });
}

const isWirth = ({ quotes, rules }: Style): boolean => quotes && !/>|→/.test(rules[0]?.arrow.text ?? '');

function judgeBrackets(pairs: readonly Pair[], style: Style): Verdict {
  if (pairs.length === 0) return NO;
  if (style.quotes) return isWirth(style) || pairs.some(({ hasQuoted }) => hasQuoted) ? YES : PROBABLY;
  if (pairs.some((pair) => holdsChoice(pair) || continuesList(pair))) return PROBABLY;
  const isBnf = style.rules.some(({ head, arrow }) => head.kind === 'angled' || !/>|→/.test(arrow.text));
  const hugsWord = ({ rule: { body }, open }: Pair): boolean =>
    (body[open]?.gap ?? 0) > 0 && isGlued(body[open + 1]);
  return isBnf || pairs.some(hugsWord) ? PROBABLY_NOT : NO;
}

/** `T { + T }`, `term { addop term }`, `[ else S ]`, `[ - ] num` and `β{α}`. */
function continuesList({ rule: { body }, open, close }: Pair): boolean {
  const [before, first, last] = [body[open - 1], body[open + 1], body[close - 1]];
  if (close - open === 2) {
    return (
      isMark(first, '+', '-', ',', ';') ||
      (isMark(body[open], '{') && isGlued(body[open]) && isName(before) && isEdge(body[close + 1]))
    );
  }
  const isSeparator = isMark(first, '+', '-', '*', '/', ',', ';') || first?.text === 'else';
  const repeatsItem = isMark(body[open], '{') && isName(last) && last?.text === before?.text;
  return isSeparator || repeatsItem;
}

function postfixes(style: Style, closers: ReadonlySet<Token>): Candidate[] {
  return style.rules.flatMap((rule) =>
    rule.body.flatMap((token, index) =>
      isMark(token, ...POSTFIXES)
        ? [{ tokens: [token], verdict: judgePostfix(rule, index, style, closers) }]
        : [],
    ),
  );
}

function judgePostfix(
  { head, body }: WrittenRule,
  index: number,
  style: Style,
  closers: ReadonlySet<Token>,
): Verdict {
  const [operand, token, next] = [body[index - 1], must(body[index]), body[index + 1]];
  if (!operand || !(isWord(operand) || closers.has(operand))) return NO;
  if (style.quoted.has(token.text)) return YES;
  const isLast = isEdge(next) || (next !== undefined && closers.has(next));
  if (closers.has(operand) || operand.kind === 'quoted') {
    if (style.quotes && (isGlued(token) || isLast)) return YES;
    if (isTightPostfix(body, index) || isLast) return PROBABLY;
    return style.quotes && closers.has(operand) ? PROBABLY : NO;
  }
  if (!isTightPostfix(body, index)) {
    if (isLast && style.isTold) return YES;
    return isLast && style.quotes ? PROBABLY_NOT : NO;
  }
  // `R -> R*` is the grammar of regular expressions, and `S -> SS+` is postfix arithmetic.
  const isOwnHead = operand.text === head.text && isEdge(body[index - 2]);
  const isRunTogether =
    !style.heads.has(operand.text) &&
    isShortName(head.text) &&
    /^.+\p{Lu}'*$/u.test(operand.text) &&
    operand.text.includes(head.text);
  if (isOwnHead || isRunTogether) return PROBABLY_NOT;
  return style.quotes ? YES : PROBABLY;
}

/** Where punctuation is quoted, a bare `!`, `&` or `-` is more likely notation that this reader does not know. */
function noteBareMarks(style: Style, operators: ReadonlySet<Token>, guesser: Guesser): void {
  const isFormal = operators.size > 0 || isWirth(style);
  for (const token of isFormal ? tokensOf(style.rules) : []) {
    if (token.kind !== 'mark' || operators.has(token) || isMark(token, 'ε', '%empty', '...')) continue;
    if (operators.size > 0 || !SIGNS.includes(token.text)) guesser.note('bare-mark', { text: token.text });
  }
}
