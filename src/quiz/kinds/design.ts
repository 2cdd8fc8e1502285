import { drawLanguage } from '../making/languages.js';
import { markGrammar } from '../mark-grammars.js';
import type { Kind } from '../question.js';

export const design: Kind = {
  searches: true,
  draw: drawLanguage,
  unfair: ({ described }) => (described?.trim() ? undefined : 'no-description'),
  mark: (question, answer) => markGrammar(question, answer),
};
