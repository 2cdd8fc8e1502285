import { Worker } from 'node:worker_threads';
import type { Outcome, Task } from './task.js';

/** Makes this process a sandbox's child: it says that it is ready, then answers each task that it is sent. */
export function serveTasks(run: (task: Task) => Promise<Outcome>): void {
  new Worker(new URL('./watchdog.js', import.meta.url), { workerData: Number(process.argv[2]) }).unref();
  // Ctrl-C reaches the whole process group, but the parent decides when the job in hand is over.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
  process.on('disconnect', () => process.exit());
  process.on('message', async (task: Task) => {
    process.send?.(await run(task).catch((error: unknown): Outcome => ({ kind: 'failed', error })));
  });
  process.send?.('ready');
}
