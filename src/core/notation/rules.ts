/** Stage 3: from lines of tokens to rules, also where several stand on one line. */
import { must } from '../collections.js';
import { type Arrows, chooseArrows, isNumbering } from './arrows.js';
import { areClosed, bodyOf } from './continuations.js';
import { type Guesser, NO, PROBABLY, PROBABLY_NOT, type Verdict, YES } from './guessing.js';
import { joinLoneHeads, type Paragraph, paragraphsOf } from './lines.js';
import { refuse } from './refusal.js';
import {
  isEdge,
  isMark,
  isName,
  type Line,
  type Token,
  type WrittenGrammar,
  type WrittenRule,
} from './tokens.js';

interface Layout {
  readonly arrows: Arrows;
  /** The heads that open a line. */
  readonly heads: ReadonlySet<string>;
  readonly isOneLine: boolean;
}

export function splitRules(scanned: readonly Line[], guesser: Guesser): WrittenGrammar {
  const declaration = scanned.find((line) => isMark(line[0], '%start') && isName(line[1]));
  const undeclared = scanned.map((line) => (line === declaration ? line.slice(2) : line));
  const lines = joinLoneHeads(undeclared.filter((line) => line.length > 0));
  const arrows = chooseArrows(lines);
  const paragraphs = paragraphsOf(lines, arrows, guesser);
  if (paragraphs.length === 0) {
    const [line] = lines;
    if (!line) refuse({ kind: 'empty' }, 0);
    refuse({ kind: 'no-rule', found: guesser.quote(line) }, must(line[0]).at);
  }
  const heads = new Set(paragraphs.map(({ head }) => head.text));
  const layout = { arrows, heads, isOneLine: paragraphs.length === 1 };
  const closed = areClosed(paragraphs);
  const rules = paragraphs.flatMap((paragraph) =>
    rulesIn(paragraph, bodyOf(paragraph, arrows, closed, guesser), layout, guesser),
  );
  return { rules, start: declaration?.[1] };
}

function rulesIn(paragraph: Paragraph, tokens: Token[], layout: Layout, guesser: Guesser): WrittenRule[] {
  // P = { S → a, … }
  if (isMark(paragraph.prefix.at(-1), '{') && isMark(tokens.at(-1), '}')) tokens.pop();
  let rule = { head: paragraph.head, arrow: paragraph.arrow, body: [] as Token[] };
  const rules = [rule];
  let numbering: readonly Token[] = numberingAtEnd(paragraph.prefix);
  for (const [index, token] of tokens.entries()) {
    const mayBeArrow =
      token.kind === 'arrow' || (token.kind === 'mark' && layout.arrows.inUse.has(token.text));
    if (!mayBeArrow) {
      rule.body.push(token);
      continue;
    }
    const verdict = judgeArrow(token, rule, layout);
    const text = guesser.quote(tokens.slice(Math.max(index - 1, 0), index + 2));
    if (isName(rule.body.at(-1)) && guesser.decide('doesArrowStartRule', verdict, text)) {
      const head = must(rule.body.pop());
      numbering = dropNextNumber(rule.body, numbering);
      rule = { head, arrow: token, body: [] };
      rules.push(rule);
    } else {
      if (!isName(rule.body.at(-1)) && layout.arrows.inUse.has(token.text) && token.kind === 'arrow') {
        checkHeadlessArrow(token, text, guesser);
      }
      rule.body.push({ ...token, kind: 'mark' });
    }
  }
  return rules;
}

/** The grammar's own arrow, with no name before it, can only be a terminal. */
function checkHeadlessArrow(arrow: Token, text: string, guesser: Guesser): void {
  if (guesser.told('doesArrowStartRule') === true) refuse({ kind: 'no-head', found: arrow.text }, arrow.at);
  guesser.decide('doesArrowStartRule', PROBABLY_NOT, text);
}

/** Whether an arrow inside a line starts a new rule, whose head is the last token of the body so far. */
function judgeArrow(arrow: Token, rule: WrittenRule, { arrows, heads, isOneLine }: Layout): Verdict {
  const [name, before] = [rule.body.at(-1), rule.body.at(-2)];
  if (!name) return NO;
  const isKnown = heads.has(name.text) || name.text === rule.head.text;
  const isSetOff = isMark(before, ';', ',', '.');
  const isLikeHead = name.kind === rule.head.kind && isCapital(name) === isCapital(rule.head);

  if (arrows.areWeak && arrow.kind === 'mark') {
    if (isSetOff && isLikeHead) return YES;
    return isOneLine && isLikeHead && name.gap > 0 && !isEdge(before) ? PROBABLY : NO;
  }
  if (!arrows.inUse.has(arrow.text)) {
    if (isKnown || !isLikeHead || isEdge(before)) return NO;
    return (arrows.uses.get(name.text) ?? 0) > 1 ? PROBABLY : PROBABLY_NOT;
  }
  // Starting a rule here would leave an empty alternative behind: `T -> int | T -> T`.
  if (isEdge(before)) return isOneLine && name.text !== rule.head.text ? PROBABLY : PROBABLY_NOT;
  if (isSetOff || isMark(before, 'ε')) return YES;
  if (name.gap === 0) return isOneLine ? PROBABLY : PROBABLY_NOT;
  if (isOneLine) return YES;
  if (name.gap > 2) return YES;
  return isKnown || !isLikeHead ? PROBABLY_NOT : PROBABLY;
}

const isCapital = ({ text }: Token): boolean => /^\p{Lu}/u.test(text);

function numberingAtEnd(tokens: readonly Token[]): Token[] {
  return [3, 2, 1].map((length) => tokens.slice(-length)).find(isNumbering) ?? [];
}

/** In `1. S → a 2. S → b`, the `2.` is no part of the first body. Returns the numbering now in force. */
function dropNextNumber(body: Token[], numbering: readonly Token[]): readonly Token[] {
  const expected = numbering.map(({ text }) => (/^\d+$/.test(text) ? String(Number(text) + 1) : text));
  const tail = body.slice(body.length - expected.length);
  if (tail.length < expected.length || tail.some(({ text }, index) => text !== expected[index]))
    return numbering;
  body.length -= tail.length;
  return tail;
}
