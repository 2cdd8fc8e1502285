import { expect, test } from 'vitest';
import { matchElses } from '../../../src/core/transform/dangling-else.js';
import { plain, randomGrammar, seeded } from '../../support/grammars.js';
import { language } from '../../support/language.js';
import { countTrees, expectFaithful, trials } from './support.js';

test.each([
  'S -> i S | i S e S | s',
  'S -> i S | i S e S | w S | { S } | s',
  'S -> i S | i S e S | u S | u S e S | s',
  'S -> i S T | s\nT -> e S | ε',
  'S -> I | W | s\nI -> i S T\nT -> e S | ε\nW -> w S',
  'S -> i S | i S X | s\nX -> e S',
  'S -> i S T | s\nT -> f S T | e S | ε',
  'P -> S | S ; P\nS -> i S | i S e S | b P d | s',
  'S -> a S | a S b | c',
])('%j becomes unambiguous', (text) => {
  const grammar = plain(text);
  const result = matchElses(grammar);
  expectFaithful(grammar, result, 8);
  expect(countTrees(result.grammar, 8)).toBe(language(grammar, 8).size);
});

test('a dangling else put into a random grammar keeps the language', () => {
  const shapes = [
    'X -> a Y | a Y b Y',
    'X -> a Y | a Y b',
    'X -> a Y T\nT -> b Y | ε',
    'X -> a Y T\nT -> a T | b X | ε',
  ];
  let changed = 0;
  for (const seed of trials(200)) {
    const below = seeded(seed);
    const { productions } = randomGrammar(seed, { nonterminals: 3, terminals: 2, length: 2 });
    const pick = () => productions[below(productions.length)].head;
    const shape = plain(shapes[below(4)].replaceAll('X', pick()).replaceAll('Y', pick()));
    const grammar = { start: 'S', productions: [...productions, ...shape.productions] };
    const result = matchElses(grammar);
    expectFaithful(grammar, result, 6);
    if (result.steps.length > 0) changed++;
  }
  expect(changed).toBeGreaterThan(50);
});
