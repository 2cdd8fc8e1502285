import { expect, test } from 'vitest';
import { treeOf } from '../../../src/core/parsing/tree.js';
import { treePicture, twoTreesPicture } from '../../../src/views/parsing/tree-picture.js';
import { treeLines } from '../../../src/views/parsing/tree-text.js';
import { EXPRESSIONS, plain } from '../../support/grammars.js';

const labels = ({ svg }) => [...svg.matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text);

test('a tree as an outline', () => {
  expect(treeLines(treeOf(plain(EXPRESSIONS), [1, 4, 8, 6, 3]), 42)).toEqual([
    'E',
    '├ T',
    '│ ├ F ─ id',
    "│ └ T' ─ ε",
    "└ E' ─ ε",
  ]);
});

test('a very deep tree keeps to the width, loses no leaf, and is not drawn', () => {
  const tree = treeOf(plain('S -> a S | b'), [...Array(20_000).fill(1), 2]);
  const lines = treeLines(tree, 42);
  expect(lines.filter((line) => line.length > 42)).toEqual([]);
  expect(lines.filter((line) => line.endsWith(' a'))).toHaveLength(20_000);
  expect(treePicture(tree)).toBe('too large');
});

test('a picture holds every node, as text', () => {
  const grammar = plain('S -> S | <b> | 字');
  expect(labels(twoTreesPicture(treeOf(grammar, [2]), treeOf(grammar, [1, 2])))).toEqual(
    'Tree 1,S,&#60;b&#62;,Tree 2,S,S,&#60;b&#62;'.split(','),
  );
  expect(treePicture(treeOf(grammar, [3]))).toBe('no font');
});
