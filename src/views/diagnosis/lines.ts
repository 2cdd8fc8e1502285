/** Lines that the diagnoses share. */
import type { GrammarSymbol, NumberedProduction } from '../../core/grammar/grammar.js';
import { printSymbol } from '../../core/grammar/print.js';
import { wrapped } from '../../reply/layout.js';
import { bodyPieces } from '../symbols.js';

/** Marks a point in a body or a sentence. */
export const DOT = '•';

/** So many symbols are shown on each side of a point. */
const REACH = 30;

/** Symbols with a dot before the one at `at`. Those far from it give way to an ellipsis. */
export function dotted(symbols: readonly GrammarSymbol[], at: number): string[] {
  return [
    ...(at > REACH ? ['…'] : []),
    ...symbols.slice(Math.max(0, at - REACH), at).map(printSymbol),
    DOT,
    ...symbols.slice(at, at + REACH).map(printSymbol),
    ...(at + REACH < symbols.length ? ['…'] : []),
  ];
}

/** A numbered production that stays short, with a dot before the symbol at `at` if that is given. */
export function briefProduction(
  { number, head, body }: NumberedProduction,
  width: number,
  at?: number,
): string[] {
  const whole = [...bodyPieces(body.slice(0, REACH)), ...(body.length > REACH ? ['…'] : [])];
  return wrapped(
    `${number} ${printSymbol(head)} →`,
    at === undefined ? whole : dotted(body, at),
    width,
    '      ',
  );
}

/** A remark under a production. */
export const remark = (text: string, width: number): string[] => wrapped('  ', text.split(' '), width, '  ');

/** Groups of lines with a blank line between. */
export const spaced = (groups: readonly (readonly string[])[]): string[] =>
  groups.flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
