/** Oracles that work on derivations by brute force, and share no code with the product. */

/** Applies a leftmost derivation. It gives the sentence, and each cell that a predictive parser consults on the way. */
export function replay(grammar, derivation) {
  const heads = new Set(grammar.productions.map(({ head }) => head));
  let form = [grammar.start];
  const expansions = derivation.map((number) => {
    const at = form.findIndex((symbol) => heads.has(symbol));
    const { head, body } = grammar.productions[number - 1];
    if (form[at] !== head) throw new Error(`${number} does not expand ${form[at]}`);
    form = form.toSpliced(at, 1, ...body);
    return { head, matched: at, number };
  });
  return { sentence: form, expansions };
}

/** For each sentence of at most `longest` tokens, joined by spaces: 1 if it has one tree, 2 if it has more. */
export function treeCounts(grammar, longest) {
  const heads = grammar.productions.map(({ head }) => head);
  let counts = new Map(heads.map((head) => [head, new Map()]));
  const total = (all) =>
    [...all.values()].flatMap((byString) => [...byString.values()]).reduce((a, b) => a + b, 0);
  const add = (into, string, count) => into.set(string, Math.min(2, (into.get(string) ?? 0) + count));
  for (;;) {
    const next = new Map(heads.map((head) => [head, new Map()]));
    for (const { head, body } of grammar.productions) {
      let strings = new Map([['', 1]]);
      for (const symbol of body) {
        const longer = new Map();
        for (const [left, leftCount] of strings) {
          for (const [right, rightCount] of counts.get(symbol) ?? [[symbol, 1]]) {
            const joined = `${left} ${right}`.trim();
            if (tokensOf(joined).length <= longest) add(longer, joined, leftCount * rightCount);
          }
        }
        strings = longer;
      }
      for (const [string, count] of strings) add(next.get(head), string, count);
    }
    if (total(next) === total(counts)) return counts.get(grammar.start);
    counts = next;
  }
}

export const tokensOf = (sentence) => (sentence === '' ? [] : sentence.split(' '));

/**
 * The grammar in which the production `number` is used exactly once with a `•` before its body.
 * Its sentences are those of the grammar, each with a point at which a parser can take that production.
 */
export function marked(grammar, number) {
  const heads = new Set(grammar.productions.map(({ head }) => head));
  const carrying = grammar.productions.flatMap(({ head, body }) =>
    body.flatMap((symbol, at) =>
      heads.has(symbol) ? [{ head: `${head}•`, body: body.with(at, `${symbol}•`) }] : [],
    ),
  );
  const { head, body } = grammar.productions[number - 1];
  const barren = [...heads].map((name) => ({ head: `${name}•`, body: [`${name}•`] }));
  const productions = [
    ...grammar.productions,
    ...carrying,
    ...barren,
    { head: `${head}•`, body: ['•', ...body] },
  ];
  return { start: `${grammar.start}•`, productions };
}
