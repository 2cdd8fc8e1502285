/** Other grammars for the same language, among which two grammars may turn out to be one. */
import { analyze } from '../analysis/analyze.js';
import { Budget } from '../budget.js';
import type { Grammar } from '../grammar/grammar.js';
import { matchElses } from '../transform/dangling-else.js';
import { removeEpsilon } from '../transform/epsilon.js';
import { findFix } from '../transform/fix/fix.js';
import { sizeOf } from '../transform/fix/state.js';
import { leftFactor } from '../transform/left-factor.js';
import { removeLeftRecursion } from '../transform/left-recursion.js';
import { layerByPrecedence } from '../transform/precedence/precedence.js';
import type { Rewrite } from '../transform/steps.js';
import { removeUnits } from '../transform/unit.js';
import { removeUseless } from '../transform/useless.js';

const REWRITES = {
  'left-recursion': (grammar) => removeLeftRecursion(grammar),
  'left-factor': leftFactor,
  epsilon: removeEpsilon,
  unit: removeUnits,
  precedence: (grammar) => layerByPrecedence(grammar),
  'dangling-else': matchElses,
  fix: briefFix,
} as const satisfies Record<string, (grammar: Grammar, budget: Budget) => Rewrite>;

export type RewriteName = keyof typeof REWRITES;

/** Each is tried on the grammar, and every stage on the way is a variant. */
const RECIPES: readonly (readonly RewriteName[])[] = [
  ['left-recursion', 'left-factor'],
  ['left-factor'],
  ['precedence', 'left-recursion'],
  ['dangling-else'],
  ['epsilon', 'unit'],
  ['unit'],
  ['fix'],
];

/** What a rewrite is taken to cost, for each symbol that it reads or writes. */
const STEPS_A_SYMBOL = 10;

/** A search that could not try so many grammars is not begun. */
const FEWEST_TRIES = 30;

export interface Variant {
  readonly grammar: Grammar;
  readonly rewrites: readonly RewriteName[];
}

/** The grammar itself comes first. No variant has useless symbols, if the grammar has none. */
export function variantsOf(grammar: Grammar, budget: Budget): Variant[] {
  const original: Variant = { grammar, rewrites: [] };
  const variants = new Map([['', original]]);
  for (const recipe of RECIPES) {
    let variant = original;
    for (const name of recipe) {
      const known = variants.get([...variant.rewrites, name].join());
      variant = known ?? variant;
      if (known || !budget.spend(STEPS_A_SYMBOL * sizeOf(variant.grammar))) continue;
      const { grammar: result, steps, stopped } = REWRITES[name](variant.grammar, budget);
      // One that outgrew the size limit did much work first.
      budget.spend(stopped ? budget.steps / 4 : STEPS_A_SYMBOL * sizeOf(result));
      if (steps.length === 0) continue;
      variant = { grammar: removeUseless(result).grammar, rewrites: [...variant.rewrites, name] };
      variants.set(variant.rewrites.join(), variant);
    }
  }
  return [...variants.values()];
}

/** The search of /fix, on a small part of the budget. It is for grammars of an exercise's size. */
function briefFix(grammar: Grammar, budget: Budget): Rewrite {
  const share = new Budget(budget.steps / 5 / STEPS_A_SYMBOL);
  if (FEWEST_TRIES * sizeOf(grammar) > share.steps) return { grammar, steps: [] };
  const fixed = findFix(analyze(grammar), share);
  budget.spend(STEPS_A_SYMBOL * share.used);
  return fixed;
}
