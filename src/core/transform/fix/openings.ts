/** Where the search starts: the grammar with no useless symbol, no ambiguous operator rule and no left recursion. */
import type { Grammar, Nonterminal } from '../../grammar/grammar.js';
import { type Draft, rewrite } from '../draft.js';
import { leftFactor } from '../left-factor.js';
import { orderedGroups, removeLeftRecursion } from '../left-recursion.js';
import { layerAmbiguous } from '../precedence/precedence.js';
import { ambiguousOperatorRules } from '../shapes.js';
import type { Rewrite } from '../steps.js';

/** One rewrite after another. If the second stops, the first stands. */
export function followedBy(first: Rewrite, next: (grammar: Grammar) => Rewrite): Rewrite {
  const second = next(first.grammar);
  return { grammar: second.grammar, steps: [...first.steps, ...second.steps] };
}

/** The textbook's way first. Another order, or factoring first, can give a smaller grammar or a luckier one. */
export function* openings(clean: Rewrite): Generator<Rewrite> {
  const listed = followedBy(clean, (grammar) => rewrite(grammar, writeLists));
  const layered = followedBy(listed, layerAmbiguous);
  yield followedBy(layered, removeLeftRecursion);
  const groups = orderedGroups(layered.grammar, []).filter((group) => group.length > 1);
  if (groups.length === 0) return;
  const turned = groups.flatMap((group) => [...group.slice(1), ...group.slice(0, 1)]);
  for (const order of [groups.flat().reverse(), turned]) {
    yield followedBy(layered, (grammar) => removeLeftRecursion(grammar, order));
  }
  yield followedBy(followedBy(layered, leftFactor), removeLeftRecursion);
}

/** A → A A | β becomes A → β A | β, or A → β A | ε if ε was an alternative. */
function writeLists(draft: Draft): void {
  for (const { nonterminal: head, binary, prefix, postfix } of ambiguousOperatorRules(draft.grammar)) {
    if (prefix.length + postfix.length > 0 || binary.some(({ body }) => body.length > 2)) continue;
    const items = draft.bodies(head).filter((body) => body[0] !== head);
    const longer = items.filter((body) => body.length > 0).map((body): Nonterminal[] => [...body, head]);
    draft.change({ kind: 'list', head }, [
      [head, [...longer, ...(longer.length < items.length ? [[]] : items)]],
    ]);
  }
}
