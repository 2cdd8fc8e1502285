/**
 * The brute-force oracle: every sentence of at most `longest` tokens, joined by spaces.
 * It grows each nonterminal's set of strings to a fixed point, and shares no code with the product.
 */
export function language(grammar, longest) {
  const derived = new Map(grammar.productions.map(({ head }) => [head, new Map()]));
  for (let grew = true; grew; ) {
    grew = false;
    for (const { head, body } of grammar.productions) {
      let strings = new Map([['', 0]]);
      for (const symbol of body) {
        const longer = new Map();
        for (const [left, leftLength] of strings) {
          for (const [right, rightLength] of derived.get(symbol) ?? [[symbol, 1]]) {
            const length = leftLength + rightLength;
            if (length <= longest) longer.set(left && right ? `${left} ${right}` : left + right, length);
          }
        }
        strings = longer;
      }
      const known = derived.get(head);
      for (const [string, length] of strings) {
        grew ||= !known.has(string);
        known.set(string, length);
      }
    }
  }
  return new Set(derived.get(grammar.start)?.keys());
}
