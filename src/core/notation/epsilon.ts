/** Removes the spellings of the empty string. */
import { EPSILON } from '../grammar/grammar.js';
import { cleanCharacters } from './characters.js';
import { type Guesser, NO, PROBABLY, PROBABLY_NOT, type Verdict } from './guessing.js';
import { headsOf, isMark, mapBodies, type Token, textOf, type WrittenRule } from './tokens.js';

/** These are ε when they are a whole alternative. `λ x . E` and `id ∈ set` keep their terminals. */
const CLEAR = /^(?:eps|epsilon|epsilion|epsylon|[λΛ∈∊єЄ€ƐΕξ϶]|\\e)$/i;
/** These may be ε, if they never stand beside another symbol. */
const DOUBTFUL = /^(?:null|nil|empty|lambda|nothing|[#@^∅Øøφϕ~&?_£]|empty string)$/i;
const VALUES = /^(?:true|false|string|number|num|int|undefined)$/i;

export const isClearEpsilon = (spelling: string): boolean => CLEAR.test(spelling);

const isAlwaysEmpty = (token: Token): boolean =>
  isMark(token, EPSILON, '%empty') || (token.kind === 'quoted' && token.text === '');

/** The stretches between bars and brackets. */
function stretchesOf(body: readonly Token[]): Token[][] {
  const stretches: Token[][] = [[]];
  for (const token of body) {
    const isBreak = token.kind === 'bar' || (token.kind === 'operator' && '()[]{}'.includes(token.text));
    if (isBreak) stretches.push([token], []);
    else stretches.at(-1)?.push(token);
  }
  return stretches;
}

export function dropEpsilons(rules: readonly WrittenRule[], guesser: Guesser): WrittenRule[] {
  const heads = headsOf(rules);
  const spellingOf = (stretch: readonly Token[]): string => {
    const isSymbol = stretch.some(({ kind }) => kind === 'quoted' || kind === 'bar' || kind === 'operator');
    const text = textOf(stretch);
    return isSymbol || heads.has(text) ? '' : text;
  };
  const spellings = new Set(rules.flatMap(({ body }) => stretchesOf(body).map(spellingOf)));
  const empty = emptySpellings([...spellings], rules, guesser);
  return mapBodies(rules, (body) =>
    stretchesOf(body).flatMap((stretch) => {
      if (empty.has(spellingOf(stretch))) return [];
      return stretch.flatMap((token, index) => {
        // Before a postfix, ε must stay as its operand.
        if (isAlwaysEmpty(token)) return stretch[index + 1]?.kind === 'operator' ? asEmpty(token) : [];
        const before = stretch[index - 1];
        return before && isAlwaysEmpty(before) ? { ...token, gap: 1 } : token;
      });
    }),
  );
}

const asEmpty = (token: Token): Token => ({ ...token, kind: 'quoted', text: '' });

function emptySpellings(
  spellings: readonly string[],
  rules: readonly WrittenRule[],
  guesser: Guesser,
): Set<string> {
  const told = guesser.options.epsilon?.trim();
  if (told?.toLowerCase() === 'none') return new Set();
  const empty = new Set(spellings.filter(isClearEpsilon));
  if (told) return empty.add(cleanCharacters(told).replace(/^<(.+)>$/, '$1'));

  const hasClear = empty.size > 0 || rules.some(({ body }) => body.some(isAlwaysEmpty));
  for (const text of spellings
    .filter((spelling) => spelling === 'e' || DOUBTFUL.test(spelling))
    .slice(0, 20)) {
    const { answer, sure } = judgeSpelling(text, rules, hasClear);
    if (answer) empty.add(text);
    if (!sure)
      guesser.note(answer ? 'epsilon' : 'not-epsilon', { text }, { epsilon: answer ? 'none' : text });
  }
  return empty;
}

function judgeSpelling(text: string, rules: readonly WrittenRule[], hasClear: boolean): Verdict {
  const stretches = rules.flatMap(({ head, body }) => stretchesOf(body).map((tokens) => ({ head, tokens })));
  const holds = (token: Token): boolean =>
    token.text === text ||
    (text === 'e' && token.kind === 'name' && /^(?:e\p{Lu}|.*\p{Lu}'*e$)/u.test(token.text));
  if (stretches.some(({ tokens }) => tokens.length > 1 && tokens.some(holds))) return NO;

  const owners = new Set(stretches.flatMap(({ head, tokens }) => (textOf(tokens) === text ? head.text : [])));
  if (text === 'e') {
    const isInAlphabet = stretches.some(({ tokens }) =>
      tokens.some((token) => /^\p{Lu}*d\p{Lu}*$/u.test(token.text)),
    );
    if (
      hasClear ||
      isInAlphabet ||
      stretches.some(({ tokens }) => tokens.some((token) => token.text !== 'e' && holds(token)))
    )
      return NO;
    return [...owners].every((head) => head.endsWith("'")) ? PROBABLY : PROBABLY_NOT;
  }
  // In `+ | ^` and `true | false | null` it is one of a list of its own sort.
  const siblings = stretches.flatMap(({ head, tokens }) =>
    owners.has(head.text) && tokens.length === 1 ? tokens.filter((token) => token.text !== text) : [],
  );
  const isListed = /^[a-z]/i.test(text)
    ? siblings.some((token) => VALUES.test(token.text))
    : siblings.some((token) => token.kind === 'mark' && !isAlwaysEmpty(token));
  if (isListed) return NO;
  return hasClear ? PROBABLY_NOT : PROBABLY;
}
