import { printProduction } from '../../core/grammar/print.js';
import type { Slip } from '../../core/notation/findings.js';
import { say, type Text } from '../../reply/text.js';

export function describeSlip(slip: Slip): Text {
  return say`${printProduction(slip.production)} is written twice.`;
}
