/** A sentence as data. Each platform marks it up in its own way, so users' symbols always stay text. */
export type Text = readonly Span[];

export interface Span {
  readonly style: 'plain' | 'strong' | 'code';
  readonly text: string;
}

export const words = (text: string): Text => [{ style: 'plain', text }];
export const strong = (text: string): Text => [{ style: 'strong', text }];
export const code = (text: string): Text => [{ style: 'code', text }];

/** A template for sentences. A string that is put in is shown as code; wrap it in `words` to avoid that. */
export function say(fixed: TemplateStringsArray, ...values: readonly (string | number | Text)[]): Text {
  return fixed.flatMap((piece, index) => [...(piece ? words(piece) : []), ...asText(values[index] ?? [])]);
}

function asText(value: string | number | Text): Text {
  if (typeof value === 'number') return words(digits(value));
  return typeof value === 'string' ? code(value) : value;
}

/** 5,000. `toLocaleString` would load locale data at every start. */
export const digits = (number: number): string =>
  Number.isInteger(number) ? String(number).replace(/\B(?=(\d{3})+$)/g, ',') : String(number);

/** "1 cell", "2 cells". */
export function counted(count: number, one: string, many = `${one}s`): Text {
  return words(`${digits(count)} ${count === 1 ? one : many}`);
}

/** "`a`, `b` and `c`". Past `most` items it says how many more there are. */
export function listed(items: readonly (string | number | Text)[], conjunction = 'and', most = 12): Text {
  const shown = items.slice(0, most).map(asText);
  if (items.length > most) shown.push(say`${items.length - most} more`);
  return shown.flatMap((item, index) => {
    if (index === 0) return item;
    return [...words(index === shown.length - 1 ? ` ${conjunction} ` : ', '), ...item];
  });
}

/** For JSON, files and the terminal. */
export function plainText(text: Text): string {
  return text.map((span) => (span.style === 'code' ? `\`${span.text}\`` : span.text)).join('');
}

/** Control characters, and those that reorder text, would let a symbol disguise or break what stands round it. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu, (mark) =>
    /\s/.test(mark) ? ' ' : '\ufffd',
  );
}

/** Marks that touch would run together, so neighbours of one style are joined first. */
export function joined(text: Text): Span[] {
  const spans: Span[] = [];
  for (const span of text) {
    const last = spans.at(-1);
    if (last?.style === span.style) spans[spans.length - 1] = { ...span, text: last.text + span.text };
    else if (span.text !== '' || span.style === 'code') spans.push(span);
  }
  return spans;
}
