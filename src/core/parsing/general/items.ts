/** Earley's items, which are also the forest of all the parse trees of an input. */
import type { Analysis } from '../../analysis/analyze.js';
import type { TerminalSet } from '../../analysis/terminal-set.js';
import { unproductive } from '../../analysis/useless.js';
import type { GrammarSymbol, Nonterminal, NumberedProduction } from '../../grammar/grammar.js';

/** A production with a dot in its body: A → α • β. */
export interface Dotted {
  readonly id: number;
  readonly production: NumberedProduction;
  /** The symbol after the dot, and the production with the dot past it. Neither is there at the end. */
  readonly symbol: GrammarSymbol | undefined;
  readonly advanced: Dotted | undefined;
}

/** A → • α, and the tokens before which it is worth predicting. */
export interface Opening {
  readonly dotted: Dotted;
  readonly lookahead: TerminalSet;
}

/** What stands before the dot derives the tokens from `from` up to `to`. */
export interface Item {
  readonly dotted: Dotted;
  readonly from: number;
  readonly to: number;
  /** Items and spans are numbered as they are found. */
  readonly found: number;
  /** Each way in which the dot got here. There is none while it is at the start. */
  links: Link | undefined;
}

export interface Link {
  /** The item with the dot one symbol back. */
  readonly previous: Item;
  /** What the dot passed over, unless that was a terminal. */
  readonly child: Span | undefined;
  readonly next: Link | undefined;
}

/** A nonterminal derives the tokens from `from` up to `to`, by each of these complete items. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly found: number;
  readonly items: Item[];
}

export function linksOf(item: Item): Link[] {
  const links: Link[] = [];
  for (let link = item.links; link; link = link.next) links.push(link);
  return links;
}

/** Productions that derive no string are left out, so that every item can lead to a sentence. */
export function openingsOf({ grammar, table }: Analysis): Map<Nonterminal, Opening[]> {
  const barren = new Set(unproductive(grammar));
  const openings = new Map<Nonterminal, Opening[]>();
  let id = 0;
  for (const [head, predictions] of table.predictions) {
    const useful = predictions.filter(({ production }) => !production.body.some((s) => barren.has(s)));
    const open = useful.map(({ production, lookahead }) => {
      let dotted: Dotted = { id: id++, production, symbol: undefined, advanced: undefined };
      for (const symbol of production.body.toReversed()) {
        dotted = { id: id++, production, symbol, advanced: dotted };
      }
      return { dotted, lookahead };
    });
    openings.set(head, open);
  }
  return openings;
}
