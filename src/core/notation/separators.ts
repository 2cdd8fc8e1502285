/** Signs that may separate alternatives or symbols: `/`, `||`, a leading `|`, and the comma of ISO EBNF. */
import { type Guesser, NO, PROBABLY, PROBABLY_NOT, type Verdict, YES } from './guessing.js';
import { quotedIn, quotesTerminals } from './quoting.js';
import {
  headsOf,
  isEdge,
  isMark,
  isWord,
  mapBodies,
  type Token,
  tokensOf,
  type WrittenRule,
} from './tokens.js';

type Rules = readonly WrittenRule[];

export function settleSeparators(rules: Rules, guesser: Guesser): Rules {
  return [doubleBars, slashes, leadingBars, commas].reduce((sofar, step) => step(sofar, guesser), rules);
}

const asBar = (token: Token): Token => ({ ...token, kind: 'bar' });

/** `E || E` is logical or, but `a||b` may hold an empty alternative. */
function doubleBars(rules: Rules, guesser: Guesser): Rules {
  return mapBodies(rules, (body) =>
    body.flatMap((token, index) => {
      if (!isMark(token, '||')) return token;
      const isSpaced = token.gap > 0 && body[index + 1]?.gap !== 0;
      const isLast = index === body.length - 1 && !isEdge(body[index - 1]);
      const verdict = isSpaced && !isLast ? YES : PROBABLY;
      return guesser.decide('isDoubleBarTerminal', verdict, '||') ? token : [asBar(token), asBar(token)];
    }),
  );
}

function slashes(rules: Rules, guesser: Guesser): Rules {
  const isUsed = tokensOf(rules).some((token) => isMark(token, '/'));
  if (!isUsed || !guesser.decide('isSlashOr', judgeSlash(rules), '/')) return rules;
  return mapBodies(rules, (body) => body.map((token) => (isMark(token, '/') ? asBar(token) : token)));
}

/** A grammar that has neither bars nor two rules for one head has no other way to give a choice. */
function judgeSlash(rules: Rules): Verdict {
  const sides = rules.flatMap(({ body }) =>
    body.flatMap((token, index) => (isMark(token, '/') ? [[body[index - 1], body[index + 1]]] : [])),
  );
  if (sides.flat().some((token) => isMark(token, 'ε', '∈', '€'))) return PROBABLY;
  if (tokensOf(rules).some(({ kind }) => kind === 'bar') || sides.some(([left]) => !left)) return NO;
  const isSpaced = sides.every(([, right]) => right?.gap !== 0);
  if (headsOf(rules).size < rules.length) return isSpaced ? NO : PROBABLY_NOT;
  return isSpaced && sides.every(([left, right]) => left?.text === right?.text) ? PROBABLY_NOT : PROBABLY;
}

/** A bar that opens the line below the arrow is layout in ML and Python, but follows an ε in yacc. */
function leadingBars(rules: Rules, guesser: Guesser): Rules {
  const opensWithBar = ({ body: [first] }: WrittenRule): boolean => first?.kind === 'bar' && first.opensLine;
  const choices = rules.filter(({ body }) => body.some(({ kind }) => kind === 'bar'));
  const isHabit = choices.every(opensWithBar) || choices.filter(opensWithBar).length > 2;
  return mapBodies(rules, (body, rule) => {
    if (!opensWithBar(rule)) return body;
    const hasChoice = body.slice(1).some(({ kind }) => kind === 'bar');
    const verdict = isHabit && (hasChoice || choices.length > 1) ? PROBABLY : PROBABLY_NOT;
    return guesser.decide('isFirstBarLayout', verdict, rule.head.text) ? body.slice(1) : body;
  });
}

/** ISO EBNF puts a comma between any two symbols, so there no two stand side by side. */
function commas(rules: Rules, guesser: Guesser): Rules {
  if (!tokensOf(rules).some((token) => isMark(token, ','))) return rules;
  const hasNeighbours = rules.some(({ body }) =>
    body.some((token, at) => isWord(token) && isWord(body[at + 1])),
  );
  const isIso = quotesTerminals(rules) && !hasNeighbours;
  const isSure = quotedIn(rules).has(',') || rules.every(({ arrow }) => arrow.text === '=');
  if (!guesser.decide('isCommaSequence', isIso ? (isSure ? YES : PROBABLY) : NO, ',')) return rules;
  return mapBodies(rules, (body) =>
    body.flatMap((token, index) => {
      if (isMark(token, ',')) return [];
      return isMark(body[index - 1], ',') ? { ...token, gap: 1 } : token;
    }),
  );
}
