/** Names for symbols that are safe in any language, and all different. */
import type { Nonterminal, Terminal } from '../grammar/grammar.js';
import { spellingOf } from '../grammar/spelling.js';

const LONGEST_NAME = 40;

/** Those that need no change keep their own name. The others get theirs, with a number if it is taken. */
function distinct(
  symbols: readonly string[],
  wanted: (symbol: string) => string,
  keeps: (symbol: string) => boolean,
): Map<string, string> {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  for (const symbol of [...symbols.filter(keeps), ...symbols.filter((other) => !keeps(other))]) {
    const base = wanted(symbol);
    let name = base;
    let count = counts.get(base) ?? 1;
    while (taken.has(name)) name = `${base}_${++count}`;
    counts.set(base, count);
    taken.add(name);
    names.set(symbol, name);
  }
  return names;
}

/** `E'` is E and prime. Only ASCII letters and digits are kept. */
function wordsOf(nonterminal: Nonterminal): string[] {
  const plain = nonterminal.slice(0, LONGEST_NAME).normalize('NFKD').replace(/\p{M}/gu, '');
  return plain.replaceAll("'", ' prime ').match(/[A-Za-z0-9]+/g) ?? ['rule'];
}

export type Case = 'snake' | 'camel';

/** Each begins with `parse`, so none is a keyword, or a name that the rest of the program uses. */
export function functionNames(nonterminals: readonly Nonterminal[], style: Case): Map<Nonterminal, string> {
  const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  const wanted = (nonterminal: Nonterminal): string =>
    style === 'snake'
      ? ['parse', ...wordsOf(nonterminal)].join('_')
      : `parse${wordsOf(nonterminal).map(capitalised).join('')}`;
  return distinct(nonterminals, wanted, (nonterminal) => /^\w+$/.test(nonterminal));
}

/** What stands for each terminal in the input. Spaces part the tokens there, so one inside a token is written `_`. */
export function inputSpellings(terminals: readonly Terminal[]): Map<Terminal, string> {
  const wanted = (terminal: Terminal): string =>
    spellingOf(terminal).replace(/[ \p{Cc}\p{Cs}]/gu, '_') || '_';
  return distinct(terminals, wanted, (terminal) => wanted(terminal) === spellingOf(terminal));
}
