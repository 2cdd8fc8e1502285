import { type Logger, LogLevel, WebAPIPlatformError, WebClient, type WebClientOptions } from '@slack/web-api';
import type { Log } from '../../jobs/log.js';

export interface SlackSettings {
  readonly botToken?: string;
  readonly apiUrl?: string;
}

/** The libraries' debug lines hold whole payloads, and so may a warning's further arguments. Those are dropped. */
export function slackLogger(log: Log): Logger {
  const ignore = (): void => {};
  const warn = (first: unknown): void => log.warn({ err: first }, "Slack's client reported a fault");
  return {
    debug: ignore,
    info: ignore,
    warn,
    error: warn,
    setLevel: ignore,
    setName: ignore,
    getLevel: () => LogLevel.WARN,
  };
}

/** The library honours Retry-After, but by default it would go on trying for half an hour. */
export function clientOptions({ apiUrl }: SlackSettings, log: Log): WebClientOptions {
  return {
    slackApiUrl: apiUrl,
    logger: slackLogger(log),
    timeout: 10_000,
    retryConfig: { retries: 3, minTimeout: 200 },
  };
}

/** A 429 pauses every call of a client, so each use that must not wait for the others has its own. */
export function webClient(settings: SlackSettings, log: Log, more: WebClientOptions = {}): WebClient {
  return new WebClient(settings.botToken, { ...clientOptions(settings, log), ...more });
}

/** Slack's own word for why it refused, such as `not_in_channel`. */
export const refusalOf = (error: unknown): string | undefined =>
  error instanceof WebAPIPlatformError ? error.data.error : undefined;
