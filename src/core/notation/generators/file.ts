import type { Guesser } from '../guessing.js';
import { mapBodies, type Token, tokensOf, type WrittenGrammar, type WrittenRule } from '../tokens.js';

export interface GeneratorFile extends WrittenGrammar {
  /** The names of its tokens. */
  readonly declared: ReadonlySet<string>;
}

/** Where a file gives `PLUS` the spelling `'+'` and uses both, they are one terminal. */
export function mergeAliases(
  rules: readonly WrittenRule[],
  nameOf: ReadonlyMap<string, string>,
): WrittenRule[] {
  const used = new Set(tokensOf(rules).flatMap(({ kind, text }) => (kind === 'name' ? text : [])));
  return mapBodies(rules, (body) =>
    body.map((token): Token => {
      const name = token.kind === 'quoted' ? nameOf.get(token.text) : undefined;
      return name !== undefined && used.has(name) ? { ...token, kind: 'name', text: name } : token;
    }),
  );
}

/** These files quote their punctuation, so a mark that is left over is notation that has no meaning here. */
export function noteLeftoverMarks(rules: readonly WrittenRule[], guesser: Guesser): void {
  for (const { kind, text } of tokensOf(rules)) {
    if (kind === 'mark' && text !== '%empty') guesser.note('bare-mark', { text });
  }
}
