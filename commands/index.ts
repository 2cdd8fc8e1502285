import { check } from './check.js';
import { compare } from './compare.js';
import { course } from './course.js';
import { examples } from './examples.js';
import { first } from './first.js';
import { fix } from './fix.js';
import { follow } from './follow.js';
import { generate } from './generate.js';
import { grammar } from './grammar.js';
import { help } from './help.js';
import { type Command, offeredCommands } from './kit/command.js';
import { mark } from './mark.js';
import { me } from './me.js';
import { parse } from './parse.js';
import { practice } from './practice.js';
import { quiz } from './quiz.js';
import { table } from './table.js';
import { transform } from './transform.js';
import { why } from './why.js';

// biome-ignore format: one command a line, in the order of /help
const explained: readonly Command[] = [
  first,
  follow,
  table,
  check,
  why,
  transform,
  fix,
  parse,
  compare,
  examples,
  generate,
  mark,
  ...practice,
  me,
  ...grammar,
  ...quiz,
  course,
];

/** Every command. A line above puts one on every platform. */
export const COMMANDS: readonly Command[] = [...explained, help(offeredCommands(explained))];
