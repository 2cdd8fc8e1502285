import type { Capacity } from '../../reply/message.js';
import type { Block } from '../../reply/reply.js';
import type { Span, Text } from '../../reply/text.js';

const ZERO_WIDTH_SPACE = '\u200b';
const MARKUP = '\\`*_~|<>[]#-:@.';

export const ESCAPES: Capacity['escapes'] = { inCode: '`', inText: MARKUP, growth: 2 };

/** Nothing can be escaped inside code, so backticks are kept apart and can never close it. */
const inCode = (text: string): string => text.replace(/`(?=`)/g, `\`${ZERO_WIDTH_SPACE}`);

/** The later alternatives are markup only in some places: links, emoji, and the start of a list or heading. */
const inText = (text: string): string =>
  text
    .replace(/[\\`*_~|<>[\]]|:(?=\S)|^[#-]|(?<=^\d+)\.(?= )/g, '\\$&')
    .replace(/[@`]/g, `$&${ZERO_WIDTH_SPACE}`);

function spanMarkdown({ style, text }: Span): string {
  if (style === 'plain') return inText(text);
  if (style === 'strong') return `**${inText(text)}**`;
  return text.includes('`') ? `\`\` ${inCode(text)} \`\`` : `\`${text || ' '}\``;
}

/** Marks that touch would run together, so neighbours of one style are joined first. */
function joined(text: Text): Span[] {
  const spans: Span[] = [];
  for (const span of text) {
    const last = spans.at(-1);
    if (last?.style === span.style) spans[spans.length - 1] = { ...span, text: last.text + span.text };
    else if (span.text !== '' || span.style === 'code') spans.push(span);
  }
  return spans;
}

export function markdown(blocks: readonly Block[]): string {
  const pieces = blocks.map((block) =>
    block.kind === 'code'
      ? ['```', ...[...block.heading, ...block.lines].map(inCode), '```'].join('\n')
      : joined(block.text).map(spanMarkdown).join(''),
  );
  return pieces.join('\n');
}

/** A message as its author meant it. Outside code, a backslash only switches markup off. */
export function unescaped(content: string): string {
  return content.includes('`') ? content : content.replace(/\\([*_~|>])/g, '$1');
}
