import { expect, test } from 'vitest';
import { decode } from '../../../src/core/notation/decode.js';

const TEXT = 'E → T E’\r\nE’ → + T E’ | ε\r\n';
const bytes = (latin1) => Buffer.from(latin1, 'latin1');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16LE', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16BE', Buffer.from(TEXT, 'utf16le').swap16()],
])('%s', (_, file) => expect(decode(file)).toEqual({ text: TEXT }));

test('Windows-1252, with the quotes and dashes that Latin-1 lacks', () => {
  expect(decode(bytes('E\x92 \x97> \x93\xe9\x94 | \x80'))).toEqual({ text: 'E’ —> “é” | €' });
});

test('one damaged byte does not turn UTF-8 into Windows-1252', () => {
  expect(decode(Buffer.concat([Buffer.from('S → '), bytes('\xce')]))).toEqual({ text: 'S → \ufffd' });
});

test.each([
  ['picture', '\x89PNG\r\n\x1a\n'],
  ['picture', '\xff\xd8\xff\xe0'],
  ['picture', '\0\0\0\x18ftypheic'],
  ['pdf', `%PDF-1.7\n${'x'.repeat(300_000)}`],
  ['word', 'PK\x03\x04\x14\0[Content_Types].xml'],
  ['word', '\xd0\xcf\x11\xe0\xa1\xb1'],
  ['rtf', '{\\rtf1\\ansi S -> a}'],
  ['archive', '\x1f\x8b\x08\0'],
  ['binary', '\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0'],
])('a file of the kind %s is named so', (format, start) => {
  expect(decode(bytes(start))).toEqual({ problem: { kind: 'not-text', format } });
});

test('text that only begins like a signature is text', () => {
  for (const text of ['PK -> a', 'BM -> a b c d e']) expect(decode(bytes(text))).toEqual({ text });
});

test('a file past the limit is refused', () => {
  expect(decode(Buffer.alloc(256 * 1024 + 1, 'a'))).toEqual({ problem: { kind: 'too-large' } });
});
