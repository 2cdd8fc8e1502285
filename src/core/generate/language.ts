import type { Case } from './names.js';

/** The pieces of a program that come from the grammar, each as source text. */
export interface Parts {
  /** Comment lines that say what the program does. */
  readonly about: string;
  /** The functions, with a blank line between them. */
  readonly functions: readonly string[];
  readonly names: readonly string[];
  /** The start symbol's function, and the tokens that it expects, with commas between them. */
  readonly start: string;
  readonly expected: string;
}

/**
 * How to spell a plan in one language. To add one, write a file in languages/ and list it in index.ts there.
 * Its `program` defines `END`, `at`, `match`, `empty` and `synchronize`, which the functions call.
 */
export interface Language {
  /** The value of the option `language`. */
  readonly name: string;
  readonly title: string;
  readonly file: string;
  /** Shell commands that build it, and the one that runs it. */
  readonly build: readonly string[];
  readonly run: string;

  readonly names: Case;
  readonly indent: string;
  /** What begins a comment that runs to the end of the line. */
  readonly comment: string;
  /** What ends a statement. */
  readonly end: string;
  /** The source must be ASCII, comments included. */
  readonly ascii?: boolean;
  readonly blocks: Blocks;
  /** A string literal. It must be safe in a comment too. */
  quote(text: string): string;
  signature(name: string): string;
  /** Declares a list of tokens, given with commas between them. */
  list(name: string, tokens: string): string;
  /** Declares `node`, as a new child of `parent`. */
  node(symbol: string): string;
  /** Makes `node` a new child of itself, for the next round of a loop. */
  again(symbol: string): string;
  program(parts: Parts): string;
}

export interface Blocks {
  if(condition: string): string;
  elseIf(condition: string): string;
  while(condition: string): string;
  readonly close: readonly string[];
}

export const BRACES: Blocks = {
  if: (condition) => `if (${condition}) {`,
  elseIf: (condition) => `} else if (${condition}) {`,
  while: (condition) => `while (${condition}) {`,
  close: ['}'],
};

/** In double quotes, with the characters that cannot be seen, or that `unsafe` matches, written by `escape`. */
export function quoted(
  text: string,
  escaped: (character: string) => string,
  unsafe = /(?! )[\p{C}\p{Z}]/gu,
): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(unsafe, escaped)}"`;
}

export const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, '0');

/** For Java and TypeScript. Java reads a `\u` escape before anything else, so it must not give a line break. */
export function utf16Escape(character: string): string {
  if (character === '\n' || character === '\r') return JSON.stringify(character).slice(1, -1);
  return character.replace(/[\s\S]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
}
