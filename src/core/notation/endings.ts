/** A `;`, `.` or `,` at the end of a rule closes it in some grammars and is a terminal in others. */
import { type Guesser, NO, PROBABLY, PROBABLY_NOT, type Verdict, YES } from './guessing.js';
import { quotedIn, quotesTerminals } from './quoting.js';
import { alternativesOf, isEdge, isGlued, isMark, mapBodies, type WrittenRule } from './tokens.js';
import { isKeyword } from './vocabulary.js';

const ENDINGS = [';', '.', ','];

export function dropEndings(rules: readonly WrittenRule[], guesser: Guesser): WrittenRule[] {
  const closers = ENDINGS.filter((mark) => {
    const isUsed = rules.some((rule) => endsWith(rule, mark));
    return isUsed && guesser.decide('doesMarkEndRule', judgeEnding(mark, rules), mark);
  });
  return mapBodies(rules, (body) => (isMark(body.at(-1), ...closers) ? body.slice(0, -1) : body));
}

const endsWith = ({ body }: WrittenRule, mark: string): boolean => isMark(body.at(-1), mark);

function judgeEnding(mark: string, rules: readonly WrittenRule[]): Verdict {
  const ended = rules.filter((rule) => endsWith(rule, mark));
  const endsAll = ended.length === rules.length;
  const endsAllButLast = rules.length > 1 && rules.slice(0, -1).every((rule) => endsWith(rule, mark));
  const glued = ended.every(({ body }) => isGlued(body.at(-1)));
  const inside = rules.some(({ body }) => body.slice(0, -1).some((token) => isMark(token, mark)));
  const endsInnerAlternative = rules.some(({ body }) =>
    body.some((token, index) => isMark(token, mark) && body[index + 1]?.kind === 'bar'),
  );
  const isTwice = ended.some(({ body }) => isMark(body.at(-2), mark));

  if (quotedIn(rules).has(mark) && (endsAll || endsAllButLast || !inside)) return YES;
  if (endsAll) {
    if (isTwice || quotesTerminals(rules) || ended.some(({ body }) => body.at(-1)?.opensLine)) return YES;
    if (endsInnerAlternative) return rules.length > 1 ? PROBABLY_NOT : NO;
    const isYacc = rules.every(({ arrow }) => arrow.kind === 'mark');
    if (rules.length > 1) return mark !== ';' || glued || isYacc || rules.length > 2 ? YES : PROBABLY;
    if (isYacc) return YES;
    return mark === ';' && (inside || ended.some(isStatement)) ? PROBABLY_NOT : PROBABLY;
  }
  const sharesLine = rules.some((rule, index) => endsWith(rule, mark) && isRunOn(rules[index + 1]));
  if (endsAllButLast && !endsInnerAlternative) {
    if (mark !== ';') return glued || ended.length > 1 ? YES : PROBABLY;
    if (ended.length > 1) return glued && !ended.every(isStatement) ? YES : PROBABLY;
    if (inside) return NO;
    if (ended.some(isStatement)) return sharesLine ? PROBABLY_NOT : NO;
    return sharesLine || glued ? PROBABLY : PROBABLY_NOT;
  }
  // Only some rules end so: a sentence's full stop, a comma between two rules, or a closer forgotten once.
  if (mark !== ';' && glued && (sharesLine || !inside)) return PROBABLY;
  if (inside) return NO;
  const isMostly = ended.length > 1 && ended.length * 3 >= rules.length * 2;
  if (isMostly) return ended.every(isStatement) ? PROBABLY_NOT : PROBABLY;
  if (quotesTerminals(rules) || (glued && sharesLine && !ended.some(isStatement))) return PROBABLY;
  return NO;
}

const isRunOn = (rule: WrittenRule | undefined): boolean => rule !== undefined && !rule.head.opensLine;

/** `id = E ;` and `print ( E ) ;` are what a programmer ends with a semicolon. */
function isStatement({ body }: WrittenRule): boolean {
  const last = alternativesOf(body).at(-1) ?? [];
  if (isEdge(body.at(-2))) return false;
  const opensWithKeyword =
    last[0]?.kind === 'name' && isKeyword(last[0].text) && !/^(?:id|num|eps)/.test(last[0].text);
  return opensWithKeyword || last.some((token) => isMark(token, '=', ':=')) || last[1]?.text === 'id';
}
