/** What becomes of the lines below a rule's first. None is joined or dropped in silence unless it is certain. */
import { must } from '../collections.js';
import { type Arrows, isNumbering } from './arrows.js';
import { type Guesser, PROBABLY, PROBABLY_NOT, type Verdict, YES } from './guessing.js';
import { type Paragraph, refuseIfArrowIsMissing } from './lines.js';
import { isEdge, isMark, type Line, type Token } from './tokens.js';
import { isProse, isTalk } from './vocabulary.js';

const barBefore = (token: Token): Token => ({ ...token, kind: 'bar', text: '|' });

/** Whether every rule is closed by `;` or `.`, so that a line break means nothing. */
export function areClosed(paragraphs: readonly Paragraph[]): boolean {
  const closes = ({ rest, following }: Paragraph, mark: string): boolean =>
    [rest, ...following].some((line) => isMark(line.at(-1), mark) && !isProse(line));
  return [';', '.'].some((mark) => paragraphs.every((paragraph) => closes(paragraph, mark)));
}

export function bodyOf(paragraph: Paragraph, arrows: Arrows, closed: boolean, guesser: Guesser): Token[] {
  const body = [...paragraph.rest];
  const isList =
    body.length === 0 && !closed && !paragraph.following.flat().some(({ kind }) => kind === 'bar');
  for (const numbered of paragraph.following) {
    const line = withoutNumber(numbered, arrows);
    const first = must(line[0]);
    const text = guesser.quote(line);
    if (first.kind === 'bar' || (first.kind !== 'quoted' && arrows.inUse.has(first.text))) {
      body.push(barBefore(first));
      for (const token of line.slice(1)) body.push(token);
      continue;
    }
    if (isList && first.gap > paragraph.head.gap && !isProse(line)) {
      if (body.length > 0 && guesser.decide('isLineAlternative', PROBABLY, text)) body.push(barBefore(first));
    } else if (line.some(({ kind }) => kind === 'arrow') && !arrows.areWeak) {
      guesser.note('left-out', { text });
      continue;
    } else {
      const verdict = judgeLine(line, paragraph, body.at(-1), closed, arrows);
      if (!verdict.sure && !isEdge(body.at(-1))) refuseIfArrowIsMissing(line, guesser);
      if (!guesser.decide('doesLineContinue', verdict, text)) continue;
    }
    for (const token of line) body.push(token);
  }
  return body;
}

/** `4   | b`, as listings number each alternative. */
function withoutNumber(line: Line, arrows: Arrows): Line {
  const sign = line.slice(0, 4).findIndex(({ kind, text }) => kind === 'bar' || arrows.inUse.has(text));
  const number = line.slice(0, Math.max(sign, 0));
  const isNumber = isNumbering(number) && number.some(({ text }) => /^\d/.test(text));
  const isTerminal = number.length === 1 && (line[0]?.gap ?? 0) > 3;
  return isNumber && !isTerminal ? line.slice(sign) : line;
}

function judgeLine(
  line: Line,
  { head }: Paragraph,
  last: Token | undefined,
  closed: boolean,
  arrows: Arrows,
): Verdict {
  const first = must(line[0]);
  if (closed) return isMark(last, ';', '.') ? PROBABLY_NOT : YES;
  const isRuledOff = line.every(({ kind }) => kind === 'mark') && (line.length > 2 || isMark(first, '}'));
  if (isRuledOff || isMark(line.at(-1), '?', ':') || isMark(line[1], ':')) return PROBABLY_NOT;
  if (line.some(({ kind }) => kind === 'bar')) return PROBABLY;
  if (isProse(line) || (line.length < 3 && first.text.length > 1 && isTalk(first.text))) return PROBABLY_NOT;
  if (isEdge(last) || first.gap > head.gap) return PROBABLY;
  const isSymbol = ({ kind, text }: Token): boolean =>
    kind !== 'name' || text.length === 1 || (arrows.uses.get(text) ?? 0) > 1;
  return line.filter(isSymbol).length * 2 >= line.length ? PROBABLY : PROBABLY_NOT;
}
