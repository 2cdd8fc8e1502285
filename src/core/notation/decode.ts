import { LIMITS } from '../limits.js';
import type { Unreadable } from './findings.js';

export function decode(bytes: Uint8Array): { text: string } | Unreadable {
  if (bytes.length > LIMITS.grammarBytes) return { problem: { kind: 'too-large' } };
  return { text: new TextDecoder().decode(bytes) };
}
