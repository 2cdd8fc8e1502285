import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { COMMANDS } from '../../../commands/index.js';
import type { Asker } from '../../../commands/kit/command.js';
import { offered } from '../../../commands/kit/options.js';
import { defined } from '../../../commands/kit/sources.js';
import type { Arrival, Desk } from '../../jobs/desk.js';
import { readTypedCommand } from '../typed-command.js';
import type { WebCourier } from './courier.js';
import type { CommandHint, Received, Sent } from './protocol.js';

/** The page has no accounts: whoever sits at this computer is the teacher. */
const TEACHER: Asker = { platform: 'web', course: 'local', user: 'teacher', staff: true };

const PAGE = new URL('./page/', import.meta.url);
const TYPES = new Map([
  ['.html', 'text/html'],
  ['.css', 'text/css'],
  ['.js', 'text/javascript'],
  ['.svg', 'image/svg+xml'],
]);
const POLICY =
  "default-src 'self'; img-src 'self' blob:; frame-ancestors 'none'; base-uri 'none'; form-action 'self'";

const sentSchema: z.ZodType<Sent> = z.union([
  z.object({ text: z.string(), file: z.object({ name: z.string(), base64: z.base64() }).optional() }),
  z.object({
    id: z.string(),
    filled: z.record(z.string(), z.string()).optional(),
    fromPrivate: z.boolean().default(false),
  }),
]);

/** The Host check stops DNS rebinding; the others stop another site's scripts and forms. */
function isFromThePage({
  headers: { host = '', origin, 'sec-fetch-site': site },
  method,
}: FastifyRequest): boolean {
  const isLoopback = /^(localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i.test(host);
  return (
    isLoopback &&
    (origin === undefined || origin === `http://${host}`) &&
    (method === 'GET' || site !== 'cross-site')
  );
}

export function pageRoutes(server: FastifyInstance, desk: Desk, courier: WebCourier): void {
  server.addHook('onRequest', async (request, reply) => {
    reply.headers({
      'content-security-policy': POLICY,
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-cache',
    });
    if (!isFromThePage(request))
      await reply.code(403).send('The page is only for the computer that runs it.');
  });

  for (const name of readdirSync(PAGE)) {
    const type = TYPES.get(extname(name));
    if (!type) continue;
    const content = readFileSync(new URL(name, PAGE));
    server.get(name === 'index.html' ? '/' : `/${name}`, (_, reply) =>
      reply.type(`${type}; charset=utf-8`).send(content),
    );
  }

  server.get('/api/commands', commandHints);
  server.get<{ Querystring: { typed?: unknown } }>('/api/names', ({ query }) =>
    desk.suggest(TEACHER, String(query.typed ?? '')),
  );
  server.post('/api/send', async ({ body }, reply) => {
    const sent = sentSchema.safeParse(body);
    return sent.success
      ? answer(sent.data, desk, courier)
      : reply.code(400).send(z.prettifyError(sent.error));
  });
}

async function answer(sent: Sent, desk: Desk, courier: WebCourier): Promise<Received> {
  const response = await desk.receive(arrivalOf(sent));
  if (response.kind === 'form') return { form: response.form };
  if (response.kind === 'message') return { message: response.message, private: true, inPlace: false };
  const file = 'text' in sent ? sent.file : undefined;
  const download = file && (async () => Buffer.from(file.base64, 'base64'));
  const message = await courier.expect((address) => response.carryOut(async () => address, download));
  return { message, private: response.private, inPlace: response.inPlace };
}

function arrivalOf(sent: Sent): Arrival {
  if ('id' in sent) return { ...sent, asker: TEACHER };
  // Text with no command is taken as Discord's "Analyse grammar" takes a message.
  const { command, options } = /^\s*\/[a-z]/i.test(sent.text)
    ? readTypedCommand(COMMANDS, sent.text)
    : { command: 'table', options: sent.text.trim() === '' ? {} : { grammar: sent.text } };
  const file = sent.file ? { file: sent.file.name } : {};
  return { asker: TEACHER, action: { command, options: defined({ ...options, ...file }) } };
}

function commandHints(): CommandHint[] {
  return COMMANDS.map(({ name, summary, options }) => ({
    name,
    summary,
    options: offered(options)
      .filter(([, { type }]) => type !== 'file')
      .map(([option, declared]) => ({
        name: option,
        description: declared.description,
        choices:
          declared.type === 'choice' ? declared.choices : declared.type === 'flag' ? ['true', 'false'] : [],
        takesName: declared.type === 'grammar' || declared.type === 'name',
      })),
  }));
}
