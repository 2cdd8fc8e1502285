/** Stage 4: decides where one symbol ends and the next begins, in what was written without spaces. */
import { must } from '../collections.js';
import { type Guesser, NO, PROBABLY, type Verdict, YES } from './guessing.js';
import { Names } from './names.js';
import { refuse } from './refusal.js';
import {
  alternativesOf,
  isMark,
  mapBodies,
  type Token,
  textOf,
  tokensOf,
  type WrittenRule,
} from './tokens.js';

/** Names and marks with no space between them: `(E)`, `+TE'`, `sq)`, or a single one. */
type Clump = readonly Token[];

export function splitSymbols(rules: readonly WrittenRule[], guesser: Guesser): WrittenRule[] {
  if (guesser.options.symbols === 'words') {
    return mapBodies(rules, (body) => clumpsOf(body).map(asOneSymbol));
  }
  const unhyphenated = splitHyphens(rules, guesser);
  const names = new Names(unhyphenated);
  if (guesser.options.symbols === 'letters') {
    return mapBodies(unhyphenated, (body) =>
      body.flatMap((token) => (token.kind === 'name' ? respelt(token, names.spellOut(token.text)) : token)),
    );
  }
  refuseContexts(unhyphenated, names);
  const evidence = evidenceIn(unhyphenated, names);
  return mapBodies(unhyphenated, (body) =>
    clumpsOf(body).flatMap((clump) => splitClump(clump, evidence, guesser)),
  );
}

function clumpsOf(body: readonly Token[]): Clump[] {
  const isLoose = (token: Token | undefined): boolean => token?.kind === 'name' || token?.kind === 'mark';
  const clumps: Token[][] = [];
  for (const [index, token] of body.entries()) {
    if (token.gap === 0 && isLoose(token) && isLoose(body[index - 1])) clumps.at(-1)?.push(token);
    else clumps.push([token]);
  }
  return clumps;
}

function asOneSymbol(clump: Clump): Token {
  const first = must(clump[0]);
  return clump.length === 1 ? first : { ...first, kind: 'mark', text: textOf(clump) };
}

const respelt = (token: Token, texts: readonly string[]): Token[] =>
  texts.map((text, index) => ({
    ...token,
    text,
    kind: text === '-' ? 'mark' : 'name',
    gap: index > 0 ? 0 : token.gap,
  }));

/** `E-T` and `expr-term` are subtractions; `else-part` and `end-if` are names. */
function splitHyphens(rules: readonly WrittenRule[], guesser: Guesser): WrittenRule[] {
  const heads = new Set(rules.map(({ head }) => head.text));
  const namesHaveHyphens = [...heads].some((head) => head.includes('-'));
  const isSubtraction = (name: string): boolean => {
    const parts = name.split('-');
    if (guesser.options.symbols === 'letters') return true;
    if (namesHaveHyphens) return false;
    return parts.some(
      (part) => heads.has(part) || (/^(?:.|id|num|.*\p{Lu}'*)$/u.test(part) && part.length < 4),
    );
  };
  return mapBodies(rules, (body) =>
    body.flatMap((token) => {
      const { kind, text } = token;
      if (kind !== 'name' || !text.includes('-') || heads.has(text) || !isSubtraction(text)) return token;
      return respelt(token, text.split(/(-)/));
    }),
  );
}

/** `aB -> ab` is a rule of a context-sensitive grammar, not a nonterminal called `aB`. */
function refuseContexts(rules: readonly WrittenRule[], names: Names): void {
  if (!names.isRunTogether) return;
  const used = new Set(tokensOf(rules).map(({ text }) => text));
  const odd = rules
    .slice(1)
    .find(
      ({ head }) =>
        head.kind === 'name' && /^(?:[a-z][A-Z]|[A-Z]{2})[a-z]?$/.test(head.text) && !used.has(head.text),
    );
  const isAmongLetters = rules[0]?.head.text.length === 1;
  if (odd && isAmongLetters) refuse({ kind: 'long-head', found: odd.head.text }, odd.head.at);
}

interface Evidence {
  readonly names: Names;
  /** What stands somewhere with space on both sides. */
  readonly alone: ReadonlySet<string>;
  /** Whether the writer is known to leave spaces out. */
  readonly isTight: boolean;
  /** The brackets that have a partner in their own alternative. */
  readonly paired: ReadonlySet<Token>;
}

function evidenceIn(rules: readonly WrittenRule[], names: Names): Evidence {
  const clumps = rules.flatMap(({ body }) => clumpsOf(body));
  const holdsHead = (clump: Clump): boolean =>
    clump.length > 1 && clump.some(({ text }) => names.heads.has(text));
  const paired = new Set<Token>();
  for (const alternative of rules.flatMap(({ body }) => alternativesOf(body))) {
    const brackets = alternative.filter((token) => isMark(token, '(', ')', '[', ']', '{', '}'));
    if (brackets.length % 2 === 0) for (const bracket of brackets) paired.add(bracket);
  }
  return {
    names,
    alone: new Set(clumps.flatMap((clump) => (clump.length === 1 ? textOf(clump) : []))),
    isTight: names.isRunTogether || clumps.some(holdsHead),
    paired,
  };
}

function splitClump(clump: Clump, evidence: Evidence, guesser: Guesser): Token[] {
  const { names } = evidence;
  const verdict = clump.length === 1 ? YES : judgeClump(clump, evidence);
  if (!verdict.answer) return [asOneSymbol(clump)];
  const symbols = clump.flatMap((token) => {
    if (token.kind !== 'name') return token;
    const { answer, sure } = names.judge(token.text);
    if (!answer && !sure) guesser.note('whole', { text: token.text }, { symbols: 'letters' });
    return answer ? respelt(token, names.split(token.text)) : token;
  });
  if (!verdict.sure || symbols.length > clump.length) {
    const readAs = symbols.map(({ text }) => text);
    guesser.note('split', { text: textOf(clump), readAs }, { symbols: 'words' });
  }
  return symbols;
}

/** Whether a clump of several tokens is several symbols. */
function judgeClump(clump: Clump, { names, alone, isTight, paired }: Evidence): Verdict {
  const text = textOf(clump);
  const words = clump.filter(({ kind }) => kind === 'name');
  if (words.length === 0) {
    // `(*` and `=~` are terminals where every other symbol is spaced; `()` and `);` are not.
    const isPunctuation = /^[()[\]{};,]+$/.test(text);
    return isTight || (isPunctuation && (text === '()' || clump.some((mark) => alone.has(mark.text))))
      ? PROBABLY
      : NO;
  }
  if (words.some((word) => names.heads.has(word.text))) {
    // Nobody means `(E)` or `E+T` as one terminal.
    return clump.every((token) => token.kind === 'name' || /^[-+*/()[\],;=]$/.test(token.text))
      ? YES
      : PROBABLY;
  }
  if (/^(?:[#@%$\\]\p{L}{2,}|<[^<>]+>|\d+\.\d+)$/u.test(text))
    return isTight && names.judge(must(words[0]).text).answer ? PROBABLY : NO;
  const isOddBracket =
    clump.length === 2 && clump.some((token) => isMark(token, '(', ')', '[', ']') && !paired.has(token));
  return isOddBracket && !isTight && words.every((word) => word.text.length > 1) ? NO : PROBABLY;
}
