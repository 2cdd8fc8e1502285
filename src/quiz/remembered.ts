import type { Grammar } from '../core/grammar/grammar.js';
import type { Posed } from './question.js';

/** A search is asked for to vet a question, for its solution and for its working. This runs it once. */
export function remembered<T>(search: (question: Posed) => T): (question: Posed) => T {
  const known = new WeakMap<Grammar, { readonly result: T }>();
  return (question) => {
    const found = known.get(question.grammar) ?? { result: search(question) };
    known.set(question.grammar, found);
    return found.result;
  };
}
