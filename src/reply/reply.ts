import { plainText, type Text } from './text.js';

export type OptionValue = string | number | boolean;
export type Options = Readonly<Record<string, OptionValue>>;

/** A command with its options: what a button or a form stands for. */
export interface Action {
  readonly command: string;
  readonly options: Options;
  /** Options to ask for in a form first. The values that they have here fill it in. */
  readonly ask?: readonly string[];
  /** Which page of the reply, from 1. */
  readonly page?: number;
  /** The reply takes the place of the message that was pressed, if it is the presser's own. */
  readonly inPlace?: boolean;
}

export interface Button {
  readonly label: string;
  readonly action: Action;
  /** Its form holds text that would otherwise be lost. Text too long for a form comes back as a file. */
  readonly rescues?: boolean;
}

export interface Paragraph {
  readonly kind: 'paragraph';
  readonly text: Text;
}

export interface CodeBlock {
  readonly kind: 'code';
  /** Lines, such as column titles, that stand above the rest on every page. */
  readonly heading: readonly string[];
  readonly lines: readonly string[];
}

export type Block = Paragraph | CodeBlock;

export interface Picture {
  /** The file's name, without its ending. */
  readonly name: string;
  /** What it shows, for those who cannot see it. */
  readonly alt: string;
  readonly svg: string;
}

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

/** An answer of any length, for any platform. It is cut into pages only on its way out. */
export interface Reply {
  readonly blocks: readonly Block[];
  /** How the question was read. These close the first page, so that they are seen however long the rest is. */
  readonly remarks?: readonly Block[];
  readonly pictures?: readonly Picture[];
  readonly files?: readonly TextFile[];
  readonly buttons?: readonly Button[];
  /** A shell prints this alone, in place of the blocks, and the remarks go to standard error. */
  readonly shellOutput?: string;
}

/** The columns of a code block that a phone shows. */
export const PHONE_WIDTH = 42;

export const paragraph = (text: Text): Paragraph => ({ kind: 'paragraph', text });

export function codeBlock(lines: readonly string[], heading: readonly string[] = []): CodeBlock {
  return { kind: 'code', heading, lines };
}

export function button(label: string, command: string, options: Options = {}): Button {
  return { label, action: { command, options } };
}

/** The whole of a reply's text, for a terminal or a file. */
export function replyText(reply: Reply): string {
  const blocks = [...reply.blocks, ...(reply.remarks ?? [])];
  const pieces = blocks.map((block) =>
    block.kind === 'code' ? [...block.heading, ...block.lines].join('\n') : plainText(block.text),
  );
  return `${pieces.join('\n\n')}\n`;
}
