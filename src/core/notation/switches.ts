/** Each yes-or-no question that the reader may have to guess at, with the switches for yes and for no. */
export const QUESTIONS = {
  areBracketsEbnf: ['ebnf', 'no-ebnf'],
  isSlashOr: ['slash-or', 'slash-terminal'],
  doesMarkEndRule: ['end-marks', 'end-terminals'],
  doesArrowStartRule: ['arrow-rule', 'arrow-terminal'],
  isOddArrowRule: ['mixed-arrows', 'one-arrow'],
  isComment: ['comments', 'no-comments'],
  isRemark: ['remarks', 'no-remarks'],
  doesLineContinue: ['join-lines', 'skip-lines'],
  isLineAlternative: ['line-alternatives', 'line-sequence'],
  isFirstBarLayout: ['bar-layout', 'bar-empty'],
  isDoubleBarTerminal: ['double-bar-terminal', 'double-bar-empty'],
  isCommaSequence: ['comma-sequence', 'comma-terminal'],
} as const;

export type Question = keyof typeof QUESTIONS;
export type Switch = (typeof QUESTIONS)[Question][number];

export const SWITCHES: readonly Switch[] = Object.values(QUESTIONS).flat();
