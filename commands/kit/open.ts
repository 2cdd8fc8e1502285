import { closest } from 'fastest-levenshtein';
import { clipped } from '../../src/reply/layout.js';
import { listed, say } from '../../src/reply/text.js';
import {
  type Answer,
  type Command,
  enqueue,
  type Opening,
  type OpenStore,
  offeredCommands,
  type Request,
  refuse,
} from './command.js';
import { admit } from './course.js';
import { checkOptions, missingOptions } from './options.js';

/** The first look at a request, the same on every platform: is it refused, asked about further, or run? */
export async function open(commands: readonly Command[], asked: Request, store: OpenStore): Promise<Opening> {
  const command = commands.find(({ name }) => name === asked.command);
  if (!command) return { kind: 'refusal', answer: noSuchCommand(asked.command, commands) };
  const asker = await admit(command, asked.asker, store);
  if ('view' in asker) return { kind: 'refusal', answer: asker };
  const checked = checkOptions(command.options, asked.options);
  if ('fault' in checked) return { kind: 'refusal', answer: refuse(checked.fault) };

  const request = { ...asked, asker, options: checked.options };
  const form = (ask: readonly string[]): Opening => ({
    kind: 'form',
    action: { command: command.name, options: request.options, ask: [...new Set(ask)] },
  });
  const missing = missingOptions(command.options, request.options);
  if (request.ask) return form([...request.ask, ...missing]);
  const opening = (await command.prepare?.(request, store)) ?? enqueue(request);
  if (opening.kind === 'refusal' || missing.length === 0) return opening;
  // One form cannot open another, so it asks for everything at once.
  return form([...(opening.kind === 'form' ? (opening.action.ask ?? []) : []), ...missing]);
}

export function noSuchCommand(typed: string, commands: readonly Command[]): Answer {
  const names = offeredCommands(commands).map(({ name }) => name);
  const group = names.filter((name) => name.startsWith(`${typed} `));
  if (group.length > 0) return refuse(say`Say which: ${listed(group, 'or')}.`);
  const name = clipped(typed, 40);
  return refuse(
    say`There is no command ${name}. Did you mean ${closest(name, names)}? ${'help'} lists them all.`,
  );
}
