import { destination, type Logger, pino, stdTimeFunctions } from 'pino';

export type Log = Logger;

/** Libraries hang URLs with tokens, and whole request bodies, on their errors. Only these fields are safe. */
function safeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  return {
    type: error.name,
    code: 'code' in error ? error.code : undefined,
    message: error.message,
    stack: error.stack,
  };
}

/** One JSON object a line, on standard error. */
export function createLog(level: string): Log {
  return pino(
    { level, serializers: { err: safeError }, timestamp: stdTimeFunctions.isoTime },
    destination(2),
  );
}
