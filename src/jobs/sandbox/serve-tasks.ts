import { Worker } from 'node:worker_threads';
import type { Outcome, Report, Task } from './task.js';

/** Makes this process a sandbox's child: it says that it is ready, then answers each task that it is sent. */
export function serveTasks(run: (task: Task) => Promise<Outcome>): void {
  const megabytes = Number(process.argv[2]);
  const bloated = process.memoryUsage.rss() + (megabytes * 2 ** 20) / 3;
  const report = (sent: Report): unknown => process.send?.(sent);
  new Worker(new URL('./watchdog.js', import.meta.url), { workerData: megabytes }).unref();
  // Ctrl-C reaches the whole process group, but the parent decides when the job in hand is over.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
  process.on('disconnect', () => process.exit());
  process.on('message', async (task: Task) => {
    const outcome = await run(task).catch((error: unknown): Outcome => ({ kind: 'failed', error }));
    report({ outcome, isBloated: process.memoryUsage.rss() > bloated });
  });
  report({});
}
