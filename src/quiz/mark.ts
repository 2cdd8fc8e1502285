import { KINDS } from './kinds/index.js';
import { type Marking, orUnreadable, unread } from './marking.js';
import type { Posed } from './question.js';

/** The one way in to marking, for quizzes, practice and one's own working alike. */
export function markAnswer(question: Posed, answer: string): Marking {
  return orUnreadable(() =>
    answer.trim() === '' ? unread('blank') : KINDS[question.kind].mark(question, answer),
  );
}
