import { expect, test } from 'vitest';
import { ask } from '../support/ask.js';
import { seeds } from '../support/grammars.js';

const productions = (count) =>
  seeds(count)
    .map((i) => `S -> t${i}`)
    .join('\n');

test.each([
  ['256 KB', 256 * 1024, (bytes) => ['first', { grammar: 'S -> a\n'.padEnd(bytes, '\n') }]],
  ['5,000', 5000, (count) => ['follow', { grammar: productions(count) }]],
  ['50', 50, (depth) => ['first', { grammar: `S = ${'( "a" '.repeat(depth)}${')* '.repeat(depth)};` }]],
  ['5,000', 5000, (count) => ['parse', { grammar: 'S -> a S | ε', input: 'a '.repeat(count) }]],
  ['4', 4, (k) => ['first', { grammar: 'S -> a', k }]],
])('the limit of %s holds at %i, and one step past it the refusal names it', async (name, limit, asking) => {
  expect((await ask(...asking(limit))).refused).toBe(false);
  expect((await ask(...asking(limit + 1))).json.error.message).toContain(name);
});
