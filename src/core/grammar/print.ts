import { EPSILON, type Grammar, type GrammarSymbol, type Production } from './grammar.js';

export function printSymbol(symbol: GrammarSymbol): string {
  return /[\s|→]|->/.test(symbol) ? `"${symbol.replace(/["\\]/g, '\\$&')}"` : symbol;
}

export function printBody(body: readonly GrammarSymbol[]): string {
  return body.length === 0 ? EPSILON : body.map(printSymbol).join(' ');
}

export function printProduction({ head, body }: Production): string {
  return `${printSymbol(head)} → ${printBody(body)}`;
}

export function printGrammar({ productions }: Grammar): string {
  return productions
    .map(
      ({ head, body }, index) =>
        `${productions[index - 1]?.head === head ? ' |' : `\n${head} ->`} ${printBody(body)}`,
    )
    .join('')
    .slice(1);
}
