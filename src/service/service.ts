/** Wires the parts together, runs until a signal, and takes them down again. */
import { once } from 'node:events';
import { Broker } from '../jobs/broker.js';
import { Bulletin } from '../jobs/bulletin.js';
import { succeeds } from '../jobs/deadline.js';
import { Desk } from '../jobs/desk.js';
import { Dispatcher } from '../jobs/dispatcher.js';
import { requeueErrands } from '../jobs/errands.js';
import type { Board, Courier } from '../jobs/job.js';
import { createLog } from '../jobs/log.js';
import { Metrics } from '../jobs/metrics.js';
import { Outbox } from '../jobs/outbox.js';
import { repeat } from '../jobs/repeat.js';
import { Workshop } from '../jobs/worker.js';
import type { Role } from '../platforms/cli/program.js';
import { EXIT } from '../platforms/cli/run.js';
import { startDiscord } from '../platforms/discord/bot.js';
import { discordCourier } from '../platforms/discord/courier.js';
import { type Platform, SettingError } from '../platforms/platform.js';
import { PAGE_BOARD, WebCourier } from '../platforms/web/courier.js';
import { pageRoutes } from '../platforms/web/routes.js';
import { openStore } from '../store/store.js';
import { httpServer, urlOf } from './http.js';
import { readSettings, type Settings } from './settings.js';

const HOUR_MS = 3_600_000;
/** A button works until its reply is this old: longer than any course. */
const BUTTON_LIFE_MS = 200 * 24 * HOUR_MS;

/** How often the store is looked at for posts that are due, and for errands that the queue has lost. */
const POSTS_REST_MS = 400;
const ERRANDS_REST_MS = 1000;

type Stop = () => unknown;

export async function runService(role: Role): Promise<never> {
  const stops: Stop[] = [];
  const signalled = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  // npm passes on the Ctrl-C that the terminal has already sent, and the second must not cut the stop short.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
  let status: number = EXIT.answered;
  try {
    await Promise.race([start(role, readSettings(), stops), signalled]);
    await signalled;
  } catch (error) {
    const isSetting = error instanceof SettingError;
    console.error(
      `Lookahead cannot start. ${isSetting ? error.message : error instanceof Error ? error.stack : error}`,
    );
    status = isSetting ? EXIT.badInput : EXIT.bug;
  }
  for (const stop of stops.toReversed()) await stop();
  process.exit(status);
}

/** Each part that starts adds how to stop it. They stop in the opposite order. */
async function start(role: Role, settings: Settings, stops: Stop[]): Promise<void> {
  if (role !== 'serve' && !settings.REDIS_URL) {
    throw new SettingError(
      'REDIS_URL',
      `\`lookahead ${role}\` needs it to reach the other half. \`lookahead serve\` runs without`,
    );
  }
  const log = createLog(settings.LOG_LEVEL);
  const metrics = new Metrics();
  process.on('unhandledRejection', (err) => log.error({ err }, 'A fault went unhandled'));

  const storeSettings = { dataDir: settings.DATA_DIR, databaseUrl: settings.DATABASE_URL };
  const store = await openStore(storeSettings).catch((error: unknown) => {
    throw new SettingError(
      settings.DATABASE_URL ? 'DATABASE_URL' : 'DATA_DIR',
      'the database could not be opened there',
      error,
    );
  });
  stops.push(() => store.close());
  const broker = await Broker.open(settings.REDIS_URL, log);
  stops.push(() => broker.close());

  const web = new WebCourier(broker);
  const couriers = new Map<string, Courier>([
    ['web', web],
    ['discord', discordCourier(settings.DISCORD_API_URL)],
  ]);
  const outbox = new Outbox(couriers, store, log);
  const platforms: Platform[] = [];
  const answers = (work: Promise<unknown>): Promise<boolean> => succeeds(1000, work);
  const server = httpServer(
    async () => ({
      queue: await answers(broker.redis.ping()),
      store: await answers(store.ping()),
      ...Object.fromEntries(platforms.map((platform) => [platform.name, platform.isUp()])),
    }),
    metrics,
  );
  stops.push(() => answers(server.close()));

  const dispatcher = role === 'worker' ? undefined : new Dispatcher(broker, outbox, log);
  if (!settings.REDIS_URL) stops.push(() => dispatcher?.abandon());
  if (role !== 'bot') {
    const workshop = new Workshop({ broker, outbox, store, storeSettings, log, metrics });
    stops.push(() => workshop.close());
  }

  const desk = dispatcher && new Desk({ store, dispatcher, outbox, log, metrics });
  const hasPage = desk && !settings.DISCORD_TOKEN;
  const bulletin = new Bulletin(store, outbox, log);
  if (hasPage) server.register(async (scope) => pageRoutes(scope, desk, web, bulletin));
  // Redis is given a moment, so that the first question is not turned away. Without it the service still starts.
  await answers(Promise.all([dispatcher?.listening, hasPage && web.listen()]));
  await server.listen({ host: settings.HOST, port: settings.PORT }).catch((error: unknown) => {
    // Several workers on one machine share their settings, and only one can have the port.
    if (role === 'worker') return log.warn({ err: error }, 'This worker serves no health or metrics');
    throw new SettingError(
      'HOST or PORT',
      `cannot listen on ${settings.HOST}:${settings.PORT}. PORT=0 picks a free port`,
      error,
    );
  });

  if (desk) {
    stops.push(() => desk.drain());
    const keepDoing = (restMs: number, work: () => Promise<void>, failure: string): void => {
      const stop = repeat(restMs, work, log, failure);
      stops.push(() => answers(stop()));
    };
    const tidy = async (): Promise<void> => {
      await store.actions.forgetOlderThan(Date.now() - BUTTON_LIFE_MS);
      await store.records.dropForgotten(Date.now());
    };
    keepDoing(HOUR_MS, tidy, 'The store could not be tidied');
    await store.errands.makeAllDue();
    keepDoing(ERRANDS_REST_MS, () => requeueErrands(store, dispatcher), 'Errands could not be queued again');
    const { DISCORD_TOKEN: token, DISCORD_GUILD_ID: guildId, DISCORD_API_URL: apiUrl } = settings;
    if (token) platforms.push(await startDiscord({ token, guildId, apiUrl }, desk, log));
    stops.push(() => Promise.all(platforms.map((platform) => platform.close())));
    const boards = new Map<string, Board>(platforms.map(({ name, board }) => [name, board]));
    if (hasPage) boards.set('web', PAGE_BOARD);
    for (const [name, board] of boards)
      keepDoing(POSTS_REST_MS, () => bulletin.showDue(name, board), 'Posts could not be shown');
  }
  for (const { greeting } of platforms) console.log(greeting);
  if (hasPage) console.log(`Lookahead is running. Open ${urlOf(server)}`);
  else if (server.server.listening)
    console.log(
      `Lookahead's ${role === 'serve' ? 'service' : role} is running. Health: ${urlOf(server)}/health`,
    );
  else console.log("Lookahead's worker is running.");
}
