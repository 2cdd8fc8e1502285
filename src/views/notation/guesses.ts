import type { Guess } from '../../core/notation/findings.js';
import { say, type Text } from '../../reply/text.js';

export function describeGuess(guess: Guess): Text {
  return say`Read ${guess.spelling} as ε.`;
}

export function otherReadingLabel(guess: Guess): string {
  return `${guess.spelling} is a terminal`;
}
