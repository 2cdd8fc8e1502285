/** The names of the rules that do not hold. */
export const broken = (rules) => Object.entries(rules).flatMap(([rule, holds]) => (holds ? [] : [rule]));
export const within = (text, least, most) => (text ?? '').length >= least && (text ?? '').length <= most;
