const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/** Each rule's FIRST and FOLLOW depend on a neighbour's, which is the worst case for going round by round. */
export function chain(rules) {
  return upTo(rules)
    .map((i) => (i < rules - 1 ? `A${i} -> A${i + 1}` : `A${i} -> x`))
    .join('\n');
}

/** Shaped like a programming language: statements over left-recursive levels of operators. */
export function layered(levels) {
  return [
    'program -> statement program | ε',
    ...upTo(levels).map((i) => `statement -> key${i} ( expr0 ) statement`),
    'statement -> expr0 ;',
    ...upTo(levels).map((i) => `expr${i} -> expr${i} op${i} expr${i + 1} | expr${i + 1}`),
    `expr${levels} -> id | num | ( expr0 )`,
  ].join('\n');
}
