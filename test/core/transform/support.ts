import { expect } from 'vitest';
import { seeds } from '../../support/grammars.js';
import { language } from '../../support/language.js';

const line = ({ head, body }) => `${head} -> ${body.join(' ') || 'ε'}`;
export const lines = (grammar) => grammar.productions.map(line);
export const headsOf = (grammar) => new Set(grammar.productions.map(({ head }) => head));

/** The result has the same sentences up to a length, and its steps, replayed, lead to it. */
export function expectFaithful(grammar, { grammar: result, steps }, longest = 5) {
  const shown = `${lines(grammar).join('; ')} became ${lines(result).slice(0, 40).join('; ')}`;
  expect([...language(result, longest)].sort(), shown).toEqual([...language(grammar, longest)].sort());
  const replayed = new Set(lines(grammar));
  for (const { reason, removed, added } of steps) {
    if (reason.kind === 'duplicate') continue;
    for (const production of removed) expect(replayed.delete(line(production)), shown).toBe(true);
    for (const production of added) replayed.add(line(production));
  }
  expect([...replayed].sort(), shown).toEqual([...new Set(lines(result))].sort());
}

/** How many seeds a property is tried on. SEEDS=5000 gives a longer run. */
export const trials = (usual) => seeds(Number(process.env.SEEDS ?? usual));

/** For a grammar with no ε and no cycle: it is unambiguous up to a length if it has as many trees as sentences. */
export function countTrees(grammar, longest) {
  const heads = headsOf(grammar);
  const known = new Map();
  const ofSymbol = (symbol, length) => {
    if (!heads.has(symbol)) return length === 1 ? 1 : 0;
    const key = `${symbol} ${length}`;
    if (!known.has(key)) {
      const bodies = grammar.productions.filter(({ head }) => head === symbol);
      known.set(
        key,
        bodies.reduce((sum, { body }) => sum + ofString(body, length), 0),
      );
    }
    return known.get(key);
  };
  const ofString = ([first, ...rest], length) => {
    if (rest.length === 0) return ofSymbol(first, length);
    let sum = 0;
    for (let own = 1; own <= length - rest.length; own++)
      sum += ofSymbol(first, own) * ofString(rest, length - own);
    return sum;
  };
  return seeds(longest).reduce((sum, shorter) => sum + ofSymbol(grammar.start, shorter + 1), 0);
}
