/** What the evidence says. The user is told of a verdict that is not sure. */
export interface Verdict {
  readonly answer: boolean;
  readonly sure: boolean;
}

export const YES: Verdict = { answer: true, sure: true };
export const NO: Verdict = { answer: false, sure: true };
export const PROBABLY: Verdict = { answer: true, sure: false };
export const PROBABLY_NOT: Verdict = { answer: false, sure: false };

/** One piece of evidence, and what follows from it. */
export interface Clue<Facts> {
  /** What the clue is, with an example. */
  readonly name: string;
  readonly when: (facts: Facts) => boolean;
  readonly verdict: Verdict;
}

export const clue = <Facts>(
  name: string,
  verdict: Verdict,
  when: (facts: Facts) => boolean,
): Clue<Facts> => ({
  name,
  when,
  verdict,
});

/** The first clue that holds decides. */
export function weigh<Facts>(facts: Facts, clues: readonly Clue<Facts>[], otherwise: Verdict): Verdict {
  return clues.find(({ when }) => when(facts))?.verdict ?? otherwise;
}
