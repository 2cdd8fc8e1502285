import {
  EPSILON,
  type Grammar,
  type GrammarSymbol,
  nonterminalsOf,
  terminalsOf,
} from '../grammar/grammar.js';
import { cleanCharacters } from './characters.js';

export function readSymbols(
  text: string,
  grammar: Grammar,
): { symbols: GrammarSymbol[] } | { unknown: string } {
  const known = new Set([...nonterminalsOf(grammar), ...terminalsOf(grammar)]);
  const symbols = cleanCharacters(text)
    .split(/\s+/)
    .filter((word) => word !== '' && word !== EPSILON);
  const unknown = symbols.find((symbol) => !known.has(symbol));
  return unknown === undefined ? { symbols } : { unknown };
}
