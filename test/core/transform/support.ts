import { expect } from 'vitest';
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
