/** A thread beside the computation, which cannot notice by itself that it is an orphan or has outgrown its memory. */
import { workerData as megabytes } from 'node:worker_threads';
import { OUT_OF_MEMORY } from './task.js';

const parent = process.ppid;
/** The heap has a cap of its own. This one also counts typed arrays and pictures. */
const mostBytes = process.memoryUsage.rss() + megabytes * 2 ** 20;

setInterval(() => {
  if (process.ppid !== parent) process.kill(process.pid, 'SIGKILL');
  if (process.memoryUsage.rss() > mostBytes) process.kill(process.pid, OUT_OF_MEMORY);
}, 100);
