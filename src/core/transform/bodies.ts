import { append } from '../collections.js';
import type { Grammar, Nonterminal, Production } from '../grammar/grammar.js';
import type { Body } from './steps.js';

/** Equal for equal bodies only, whatever characters their symbols hold. */
export function keyOf(body: Body): string {
  let key = '';
  for (const symbol of body) key += `${symbol.length}:${symbol}`;
  return key;
}

/** Equal for two rules with the same alternatives in any order. */
export const ruleKey = (bodies: readonly Body[]): string => keyOf([...new Set(bodies.map(keyOf))].sort());

export function distinct<B extends Body>(bodies: readonly B[]): B[] {
  return [...new Map(bodies.map((body) => [keyOf(body), body])).values()];
}

export function commonPrefixLength(a: Body, b: Body): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

export const productionsOf = (head: Nonterminal, bodies: readonly Body[]): Production[] =>
  bodies.map((body) => ({ head, body }));

export function alternativesOf({ productions }: Pick<Grammar, 'productions'>): Map<Nonterminal, Body[]> {
  const rules = new Map<Nonterminal, Body[]>();
  for (const { head, body } of productions) append(rules, head, body);
  return rules;
}

export const isSelfLoop = (head: Nonterminal, body: Body): boolean => body.length === 1 && body[0] === head;

/** ε goes last, as textbooks write it. */
export const emptyLast = (bodies: readonly Body[]): Body[] => [
  ...bodies.filter((body) => body.length > 0),
  ...bodies.filter((body) => body.length === 0),
];
