/** Other grammars for the same language, among which two grammars may turn out to be one. */
import type { Budget } from '../budget.js';
import type { Grammar } from '../grammar/grammar.js';
import { removeEpsilon } from '../transform/epsilon.js';
import { leftFactor } from '../transform/left-factor.js';
import { removeLeftRecursion } from '../transform/left-recursion.js';
import type { Rewrite } from '../transform/steps.js';
import { removeUnits } from '../transform/unit.js';
import { removeUseless } from '../transform/useless.js';

const REWRITES = {
  'left-recursion': removeLeftRecursion,
  'left-factor': leftFactor,
  epsilon: removeEpsilon,
  unit: removeUnits,
} as const satisfies Record<string, (grammar: Grammar) => Rewrite>;

export type RewriteName = keyof typeof REWRITES;

/** Each is tried on the grammar, and every stage on the way is a variant. */
const RECIPES: readonly (readonly RewriteName[])[] = [
  ['left-recursion', 'left-factor'],
  ['left-factor'],
  ['epsilon', 'unit'],
  ['unit'],
];

/** What a rewrite is taken to cost, for each symbol that it reads or writes. */
const STEPS_A_SYMBOL = 10;

export interface Variant {
  readonly grammar: Grammar;
  readonly rewrites: readonly RewriteName[];
}

export const sizeOf = ({ productions }: Grammar): number =>
  productions.reduce((size, { body }) => size + 1 + body.length, 0);

/** The grammar itself comes first. No variant has useless symbols, if the grammar has none. */
export function variantsOf(grammar: Grammar, budget: Budget): Variant[] {
  const original: Variant = { grammar, rewrites: [] };
  const variants = new Map([['', original]]);
  for (const recipe of RECIPES) {
    let variant = original;
    for (const name of recipe) {
      if (!budget.spend(STEPS_A_SYMBOL * sizeOf(variant.grammar))) break;
      const { grammar: result, steps, stopped } = REWRITES[name](variant.grammar);
      // One that outgrew the size limit did much work first.
      budget.spend(stopped ? budget.steps / 4 : STEPS_A_SYMBOL * sizeOf(result));
      if (steps.length === 0) continue;
      variant = { grammar: removeUseless(result).grammar, rewrites: [...variant.rewrites, name] };
      variants.set(variant.rewrites.join(), variant);
    }
  }
  return [...variants.values()];
}
