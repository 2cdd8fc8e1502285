import type { Grammar, Production } from '../grammar/grammar.js';

export interface ReadOptions {
  readonly start?: string;
  readonly symbols?: 'words' | 'letters';
  /** A spelling of the empty string, or `none`. */
  readonly epsilon?: string;
  /** Named switches, separated by commas, that settle every other guess. */
  readonly notation?: string;
}

export interface Reading {
  readonly grammar: Grammar;
  readonly guesses: readonly Guess[];
  readonly slips: readonly Slip[];
}

export interface Unreadable {
  readonly problem: Problem;
}

export interface Position {
  readonly line: number;
  readonly column: number;
}

export type Guess = { readonly other?: ReadOptions } & {
  readonly kind: 'epsilon';
  readonly spelling: string;
};

export type Slip = { readonly kind: 'repeated'; readonly production: Production };

export type Problem = { readonly at?: Position } & (
  | { readonly kind: 'no-rule' }
  | { readonly kind: 'too-large' }
  | { readonly kind: 'unknown-start'; readonly name: string; readonly nonterminals: readonly string[] }
);
