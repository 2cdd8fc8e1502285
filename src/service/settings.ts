import { config } from 'dotenv';
import { z } from 'zod';
import { SettingError } from '../platforms/platform.js';

const address = (protocol: RegExp, example: string) =>
  z.url({ protocol, error: `expected an address such as ${example}` });
const PORT_RANGE = 'expected a whole number from 0 to 65535';

/** Every setting that exists. `.env.example` explains each. */
export const SETTINGS = z.object({
  DISCORD_TOKEN: z.string().regex(/^\S+$/, 'expected the bot token alone, with no spaces').optional(),
  DISCORD_GUILD_ID: z.string().regex(/^\d+$/, "expected a server's id, which is all digits").optional(),
  DISCORD_API_URL: address(/^https?$/, 'https://discord.com/api')
    .transform((url) => url.replace(/\/$/, ''))
    .refine((url) => url.endsWith('/api'), 'expected an address that ends in /api')
    .optional(),
  REDIS_URL: address(/^rediss?$/, 'redis://127.0.0.1:6379').optional(),
  DATABASE_URL: address(
    /^postgres(ql)?$/,
    'postgres://lookahead:password@127.0.0.1:5432/lookahead',
  ).optional(),
  DATA_DIR: z.string().default('./data'),
  HOST: z.string().default('127.0.0.1'),
  PORT: z
    .string()
    .regex(/^\d+$/, PORT_RANGE)
    .transform(Number)
    .pipe(z.number().max(65535, PORT_RANGE))
    .default(3000),
  LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], 'expected debug, info, warn, error or silent')
    .default('info'),
});

export type Settings = z.infer<typeof SETTINGS>;

/** From the environment, then `.env`. An empty value counts as none. A fault never repeats the value, which may be secret. */
export function readSettings(): Settings {
  config({ quiet: true });
  const given = Object.entries(process.env).flatMap(([name, value]) =>
    value?.trim() ? [[name, value.trim()]] : [],
  );
  const settings = SETTINGS.safeParse(Object.fromEntries(given));
  if (settings.success) return settings.data;
  const [issue] = settings.error.issues;
  throw new SettingError(String(issue?.path[0]), String(issue?.message));
}
