import { onTestFinished } from 'vitest';

/** Kills a process that is starting when the test ends. */
export async function forThisTest(starting) {
  const running = await starting;
  onTestFinished(() => running.stop('SIGKILL'));
  return running;
}
