import { KINDS } from '../src/quiz/kinds/index.js';
import { markAnswer } from '../src/quiz/mark.js';
import { pose } from '../src/quiz/question.js';
import { button } from '../src/reply/reply.js';
import { plainText, say } from '../src/reply/text.js';
import { feedbackOn, markView, scoreLine } from '../src/views/quiz/feedback.js';
import { mistakeName } from '../src/views/quiz/mistakes.js';
import { notForKind, objectionText } from '../src/views/quiz/staff.js';
import { editAnswer, whyUnreadable } from '../src/views/quiz/unreadable.js';
import { type Command, enqueue, refuse } from './kit/command.js';
import { grammarCommand } from './kit/grammar-command.js';
import { ANSWER, inputIn, KIND, kindSearches } from './kit/questions.js';

const marking = grammarCommand({
  name: 'mark',
  summary: 'Mark your own working on any grammar, and say which idea was missed',
  example: { kind: 'follow', grammar: 'S -> ( S ) | x', answer: 'FOLLOW(S) = { ) }' },
  searches: kindSearches,
  options: {
    kind: { ...KIND, required: true, description: 'What you have worked out' },
    answer: { ...ANSWER, required: true, description: 'Your working', placeholder: 'FIRST(S) = { a, ε }' },
    input: { type: 'text', description: 'For next-step, derivation and recovery: the input' },
    step: {
      type: 'integer',
      min: 1,
      max: 1_000_000,
      description: 'For next-step: mark from this move on, and only as many as you give',
    },
    solution: { type: 'flag', description: 'Show what is right, with the working' },
  },
  run({ grammar, options: { kind, answer, step, solution = false, ...typed }, again }) {
    const given = inputIn(typed.input, kind, grammar);
    if (given && !Array.isArray(given)) return given;
    if (step !== undefined && kind !== 'next-step') return refuse(notForKind('step', kind));
    const input = given ?? KINDS[kind].inputIn?.(pose({ kind, grammar }), answer);
    if (KINDS[kind].takesInput && !input) {
      return refuse(objectionText('no-input', kind), () => ({
        buttons: [{ label: 'Give the input', action: { ...again, ask: ['input'] } }],
      }));
    }
    const question = pose({
      kind,
      grammar,
      input,
      moves: step === undefined ? undefined : { from: step - 1 },
    });
    const objection = KINDS[kind].unmarkable?.(question);
    if (objection) return refuse(objectionText(objection, kind));

    const mark = markAnswer(question, answer);
    const edit = editAnswer('Edit answer', again, answer);
    if ('unreadable' in mark) {
      const why = say`I could not read your answer. ${whyUnreadable(mark.unreadable, kind)}`;
      const refusal = refuse(why, () => ({ buttons: [edit] }));
      return { ...refusal, facts: () => ({ ...refusal.facts(), score: null, feedback: [plainText(why)] }) };
    }
    return {
      facts: () => ({
        score: mark.score,
        feedback: [scoreLine(mark), ...feedbackOn(mark, kind, solution)].map(plainText),
        mistakes: mark.mistakes.map(mistakeName),
      }),
      view: (width) => ({
        ...markView(mark, question, solution, width),
        buttons:
          mark.score === 1
            ? []
            : [
                edit,
                ...(solution ? [] : [button('Show solution', 'mark', { ...again.options, solution: true })]),
              ],
      }),
    };
  },
});

/** One's own working is private unless asked otherwise. */
export const mark: Command = {
  ...marking,
  async prepare(request, store) {
    const opening = (await marking.prepare?.(request, store)) ?? enqueue(request);
    return opening.kind === 'enqueue' ? { ...opening, private: request.options.private !== false } : opening;
  },
};
