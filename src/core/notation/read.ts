import type { Production } from '../grammar/grammar.js';
import { terminalSpelt } from '../grammar/spelling.js';
import { cleanCharacters } from './characters.js';
import type { Reading, ReadOptions, Unreadable } from './findings.js';

export function read(text: string, options: ReadOptions = {}): Reading | Unreadable {
  const words = cleanCharacters(text).match(/"(?:\\.|[^"\\])+"|'[^'\s]+'|->|\||(?:(?!->)[^\s|])+/g) ?? [];
  if (words[1] !== '->') return { problem: { kind: 'no-rule', at: { line: 1, column: 1 } } };
  const heads = new Set(words.filter((_, index) => words[index + 1] === '->'));
  const productions: Production[] = [];
  let head = '';
  let body: string[] = [];
  for (const [index, word] of words.entries()) {
    if (words[index + 1] === '->') head = word;
    else if (word === '->' || word === '|') {
      body = [];
      productions.push({ head, body });
    } else if (/^(["']).+\1$/.test(word)) {
      body.push(terminalSpelt(word.slice(1, -1).replace(/\\(["'\\])/g, '$1'), heads));
    } else if (word !== 'ε' && word !== 'eps') body.push(heads.has(word) ? word : terminalSpelt(word, heads));
  }
  const start = options.start ?? words[0] ?? '';
  if (!heads.has(start)) return { problem: { kind: 'unknown-start', name: start, nonterminals: [...heads] } };
  return { grammar: { start, productions }, guesses: [], slips: [] };
}
