import type { Analysis } from '../../../core/analysis/analyze.js';
import { must } from '../../../core/collections.js';
import { backtrack } from './backtrack.js';
import { general } from './general.js';
import { ll1 } from './ll1.js';
import type { Method } from './method.js';

// biome-ignore format: one method a line, the simplest first
export const METHODS: readonly Method[] = [
  ll1,
  backtrack,
  general,
];

/** The method of this name or, for `auto`, the simplest that suits the grammar. */
export function methodFor(name: string, analysis: Analysis): Method {
  return must(METHODS.find((method) => (name === 'auto' ? method.suits?.(analysis) : method.name === name)));
}
