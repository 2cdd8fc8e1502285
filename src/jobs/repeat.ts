import type { Log } from './log.js';

/** Runs `work` now and again after each rest, never two at once. Gives the way to stop, which waits for the run in hand. */
export function repeat(
  restMs: number,
  work: () => Promise<void>,
  log: Log,
  failure: string,
): () => Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  let isStopped = false;
  let isFailing = false;
  const turn = async (): Promise<void> => {
    try {
      await work();
      isFailing = false;
    } catch (err) {
      // An outage is logged once, and not every turn.
      if (!isFailing) log.error({ err }, failure);
      isFailing = true;
    }
    if (isStopped) return;
    timer = setTimeout(() => {
      running = turn();
    }, restMs).unref();
  };
  let running = turn();
  return () => {
    isStopped = true;
    clearTimeout(timer);
    return running;
  };
}
