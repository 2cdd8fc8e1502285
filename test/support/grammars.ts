import { readFileSync } from 'node:fs';

/** The contents of a JSON file in test/cases. */
export const cases = (name) => JSON.parse(readFileSync(new URL(`../cases/${name}`, import.meta.url), 'utf8'));

/** Reads one rule a line with spaces between all symbols, so that a test need not trust the real reader. */
export function plain(text) {
  const productions = text.split('\n').flatMap((line) => {
    const [head, alternatives] = line.trim().split(' -> ');
    return alternatives.split(' | ').map((body) => ({ head, body: body === 'ε' ? [] : body.split(' ') }));
  });
  return { start: productions[0].head, productions };
}

export const EXPRESSIONS = "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id";

/** A seeded source of whole numbers below a bound (mulberry32). */
export function seeded(seed) {
  let state = seed >>> 0;
  return (bound) => {
    state = (state + 0x6d2b79f5) >>> 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return Math.floor((((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32) * bound);
  };
}

/** Rich in ε, cycles, left recursion and useless symbols. No production is repeated. */
export function randomGrammar(seed, { nonterminals = 5, terminals = 3, alternatives = 3, length = 4 } = {}) {
  const below = seeded(seed);
  const heads = [...'SABCDEFGHIJKLM'].slice(0, 1 + below(nonterminals));
  const terminal = (index) => 'abcd'[index] ?? `t${index}`;
  const symbol = () => (below(2) ? heads[below(heads.length)] : terminal(below(terminals)));
  const productions = heads.flatMap((head) => {
    const bodies = Array.from({ length: 1 + below(alternatives) }, () =>
      Array.from({ length: below(length + 1) }, symbol),
    );
    return [...new Map(bodies.map((body) => [body.join(' '), { head, body }])).values()];
  });
  return { start: 'S', productions };
}

export const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
