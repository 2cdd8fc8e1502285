import { expect, test } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { readTypedCommand } from '../../src/platforms/typed-command.js';

test.each([
  ['/table S -> a S | b', 'table', { grammar: 'S -> a S | b' }],
  ['/TABLE grammar: S -> a\nA -> b synch: true', 'table', { grammar: 'S -> a\nA -> b', synch: 'true' }],
  ["/first of: T' E' steps: true", 'first', { of: "T' E'", steps: 'true' }],
  ['/first of:"A B" S -> A B\nA -> a', 'first', { of: 'A B', grammar: 'S -> A B\nA -> a' }],
  ['/first of: A B\nS -> A B', 'first', { of: 'A B', grammar: 'S -> A B' }],
  ['/first S -> a\nsteps: true', 'first', { grammar: 'S -> a', steps: 'true' }],
  ['/first S -> A steps:true\nA -> a', 'first', { grammar: 'S -> A \nA -> a', steps: 'true' }],
  ['/first of:"a steps: \\"b" x', 'first', { of: 'a steps: "b', grammar: 'x' }],
  ['/table S: a S', 'table', { grammar: 'S: a S' }],
  ['/table top: steps x\nsteps: y', 'table', { grammar: 'top: steps x\nsteps: y' }],
  ['/table S -> start := a', 'table', { grammar: 'S -> start := a' }],
  ['/table start: a start | b', 'table', { grammar: 'start: a start | b' }],
  ['/table start: A steps: true', 'table', { start: 'A', steps: 'true' }],
  ['/table start: A\nS -> A', 'table', { start: 'A', grammar: 'S -> A' }],
  ['/grammar use expr', 'grammar use', { grammar: 'expr' }],
  ['/grammar delete old', 'grammar delete', { name: 'old' }],
  ['/help grammar save', 'help', { command: 'grammar save' }],
  ['/tabel S -> a', 'tabel', {}],
])('%j', (typed, command, options) => {
  expect(readTypedCommand(COMMANDS, typed)).toEqual({ command, options });
});
