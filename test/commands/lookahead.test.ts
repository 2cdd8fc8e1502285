import { describe, expect, test } from 'vitest';
import { ask } from '../support/ask.js';
import { seeds } from '../support/grammars.js';
import { lookahead } from '../support/processes.js';

const NOT_STRONG = 'S -> x A x x | y A y x\nA -> y | ε';
/** Any string of sixty tokens: 60⁴ lookaheads. */
const EXPLOSIVE = `S -> T S | T T x | ε\nT -> ${seeds(60)
  .map((index) => `t${index}`)
  .join(' | ')}`;

describe('k on the sets and the table', () => {
  test.each(['first', 'follow', 'table'])('k: 1 on %s is the usual answer', async (command) => {
    const [usual, one] = [
      await ask(command, { grammar: 'expr' }),
      await ask(command, { grammar: 'expr', k: 1 }),
    ];
    expect([one.json, one.text]).toEqual([usual.json, usual.text]);
  });

  test('a string of tokens has spaces in it, and ends at $', async () => {
    const first = await ask('first', { grammar: 'S -> a S b | "c d" | ε', k: 2 });
    expect(first.json.first).toEqual({ S: ['a a', 'a b', 'a "c d"', '"c d"', 'ε'] });
    expect((await first.press('FOLLOW₂')).text).toContain('FOLLOW₂(S) = { b b, b $, $ }');
  });

  test('`of` and `steps`', async () => {
    expect((await ask('first', { grammar: NOT_STRONG, k: 3, of: 'A x' })).json.first).toEqual({
      'A x': ['x', 'y x'],
    });
    const follow = await ask('follow', { grammar: 'anbn', k: 2, of: 'a' });
    expect(follow.json.follow).toEqual({ a: ['a a', 'a b', 'b b', 'b $'] });
    expect((await follow.press('Steps')).text).toContain('FOLLOW₂(S) gets { b b }');
  });

  test('the table keeps strong and full LL(k) apart, and says why they differ', async () => {
    const { json, text, press } = await ask('table', { grammar: NOT_STRONG, k: 2 });
    expect(json).toMatchObject({
      table: { A: { 'x x': [4], 'y x': [3, 4], 'y y': [3] } },
      llk: true,
      strongLlk: false,
      conflicts: [{ nonterminal: 'A', lookahead: 'y x', productions: [3, 4] }],
      fullConflicts: [],
    });
    expect(json.contexts).toContainEqual({
      nonterminal: 'A',
      follow: ['y x'],
      row: { 'y x': [4], 'y y': [3] },
    });
    expect(text).toContain('`A → y` where `{ x x }` follows, but `A → ε` where `{ y x }` follows');
    expect((await press('LL(3) table')).text).toMatch(/^Strong LL\(3\)/);
  });

  test('where the sets explode, the answer is null and says why', async () => {
    const { json, text, refused } = await ask('table', { grammar: EXPLOSIVE, k: 4 });
    expect([json.table, json.llk, json.ll1, json.budgetSpent, refused]).toEqual([
      null,
      null,
      false,
      true,
      false,
    ]);
    expect(text).toMatch(/^Not worked out.*budget/);
  });

  test('k past the limit, and synch with k, are refused', async () => {
    expect((await ask('first', { grammar: 'expr', k: 5 })).text).toContain('from 1 to 4');
    expect((await ask('table', { grammar: 'expr', k: 2, synch: true })).refused).toBe(true);
  });
});

describe('generate', () => {
  test('the source is a file, and the other languages are a button away', async () => {
    const { reply, json, press } = await ask('generate', { grammar: 'expr' });
    expect(reply.files).toEqual([{ name: 'parser.py', text: json.source }]);
    expect((await press('Java')).reply.files[0].text).toContain('public class Parser {');
  });

  test('a grammar that is not LL(1) is offered /fix', async () => {
    const { refused, press } = await ask('generate', { grammar: 'expr-left-recursive' });
    expect([refused, (await press('Fix')).json.ll1]).toEqual([true, true]);
  });

  test('a shell gets the source alone, and the notes on standard error', async () => {
    const { status, out, err } = await lookahead([
      'generate',
      '--language',
      'c',
      '--grammar',
      'dangling-else',
    ]);
    expect([status, out]).toEqual([
      0,
      (await ask('generate', { grammar: 'dangling-else', language: 'c' })).json.source,
    ]);
    expect(out).toContain('// Dangling else');
    expect(err).toContain('The grammar has a dangling else.');
  });
});
