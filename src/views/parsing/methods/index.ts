import { must } from '../../../core/collections.js';
import type { Question } from '../../../core/parsing/question.js';
import { allStar } from './all-star.js';
import { backtrack } from './backtrack.js';
import { general } from './general.js';
import { ll1 } from './ll1.js';
import { llk } from './llk.js';
import type { Method } from './method.js';

// biome-ignore format: one method a line, the simplest first
export const METHODS: readonly Method[] = [
  ll1,
  llk,
  backtrack,
  allStar,
  general,
];

/** The method of this name or, for `auto`, the simplest that suits the grammar. */
export function methodFor(name: string, question: Question): Method {
  return must(METHODS.find((method) => (name === 'auto' ? method.suits?.(question) : method.name === name)));
}
