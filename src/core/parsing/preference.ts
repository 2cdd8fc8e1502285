import type { NumberedProduction } from '../grammar/grammar.js';

/** The order in which the table and the general method settle a choice: a non-ε production first, then the lowest number. */
export function byPreference(a: NumberedProduction, b: NumberedProduction): number {
  return Number(a.body.length === 0) - Number(b.body.length === 0) || a.number - b.number;
}
