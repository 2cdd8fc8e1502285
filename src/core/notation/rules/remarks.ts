/** Words that trail a rule without being part of it: `| other  (any other statement)`, `… is this LL(1)?` */
import type { Guesser } from '../guessing.js';
import { headsOf, isGlued, isMark, mapBodies, type Token, textOf, type WrittenRule } from '../tokens.js';
import { PROBABLY } from '../verdict.js';
import { isKeyword, isTalk } from '../vocabulary.js';

const WIDE_GAP = 5;
const SUBJECT = /\bLL ?\(?[1k]|\b(?:grammar|ambiguous|please|thanks|FIRST|FOLLOW|recursi\w+)\b|\w ?\?$/;

export function dropRemarks(rules: readonly WrittenRule[], guesser: Guesser): WrittenRule[] {
  const heads = headsOf(rules);
  return mapBodies(rules, (body) =>
    stretchesOf(body).flatMap((stretch) => {
      const start = bracketedAside(stretch, heads) ?? question(stretch, heads) ?? farColumn(stretch, heads);
      if (start === undefined) return stretch;
      const isRemark = guesser.decide('isRemark', PROBABLY, guesser.quote(stretch.slice(start)));
      return isRemark ? stretch.slice(0, start) : stretch;
    }),
  );
}

/** Cuts at bars and line breaks. Only the last alternative on a line can have a remark. */
function stretchesOf(body: readonly Token[]): Token[][] {
  const stretches: Token[][] = [];
  for (const [index, token] of body.entries()) {
    if (index === 0 || token.opensLine) stretches.push([]);
    stretches.at(-1)?.push(token);
  }
  return stretches.flatMap((line) => {
    const start = line.findLastIndex(({ kind }) => kind === 'bar') + 1;
    return [...line.slice(0, start).map((token) => [token]), line.slice(start)];
  });
}

const isFreeWord = ({ kind, text }: Token, heads: ReadonlySet<string>): boolean =>
  kind === 'name' && /\p{Ll}{2}/u.test(text) && !heads.has(text);

/** `(base case)` or `(3)`, set off from the symbols. */
function bracketedAside(stretch: readonly Token[], heads: ReadonlySet<string>): number | undefined {
  const open = stretch.findLastIndex((token) => isMark(token, '('));
  const inside = stretch.slice(open + 1, -1);
  const gap = stretch[open]?.gap ?? 0;
  if (open < 1 || gap === 0 || !isMark(stretch.at(-1), ')') || !isGlued(inside[0])) return undefined;
  if (inside.length === 1 && /^\d+$/.test(textOf(inside))) return open;
  const words = inside.filter((token) => isFreeWord(token, heads) && !isKeyword(token.text));
  const isWords = inside.every(({ kind }) => kind === 'name');
  return isWords && words.length >= (gap > 1 ? 1 : 2) ? open : undefined;
}

/** A sentence about the grammar, typed after it on the same line. */
function question(stretch: readonly Token[], heads: ReadonlySet<string>): number | undefined {
  const isTalking = (token: Token): boolean =>
    token.kind === 'name' && token.text.length > 1 && isTalk(token.text) && !heads.has(token.text);
  const start = stretch.findIndex((token, index) => index > 0 && token.gap > 0 && isTalking(token));
  if (start < 0) return undefined;
  const tail = stretch.slice(start);
  if (tail.some(({ kind }) => kind === 'quoted')) return undefined;
  const isSentence = tail.filter(isTalking).length > 1 || /^(?:thanks|please|where)/i.test(textOf(tail));
  return isSentence && SUBJECT.test(textOf(tail)) ? start : undefined;
}

/** Words in a column of their own, far to the right. */
function farColumn(stretch: readonly Token[], heads: ReadonlySet<string>): number | undefined {
  const isFar = ({ gap, text }: Token, index: number): boolean =>
    index > 0 && (gap >= WIDE_GAP || (gap > 1 && text === '=>'));
  const start = stretch.findIndex(isFar);
  if (start < 0 || start !== stretch.findLastIndex(isFar)) return undefined;
  const tail = stretch.slice(start);
  const isWords =
    tail.some((token) => isFreeWord(token, heads)) && !tail.some(({ kind }) => kind === 'quoted');
  return isWords && (tail.length > 1 || !isKeyword(textOf(tail))) ? start : undefined;
}
