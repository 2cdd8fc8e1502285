import { onTestFinished } from 'vitest';

/** A process or a fake server that ends when the test does. */
export async function forThisTest(starting) {
  const running = await starting;
  onTestFinished(() => (running.stop ? running.stop('SIGKILL') : running.close()));
  return running;
}
