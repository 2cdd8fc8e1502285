import { type ChildProcess, fork } from 'node:child_process';
import { setPriority } from 'node:os';
import { OUT_OF_MEMORY, type Outcome, type Report, type Task } from './task.js';

export interface SandboxOptions {
  readonly script: URL;
  readonly processes: number;
  /** How many of them start at once. The others start when there is work for them. */
  readonly warm: number;
  readonly limits: { readonly seconds: number; readonly megabytes: number };
  /** From 0 to 19. The higher, the more readily these processes give way to others. */
  readonly niceness: number;
}

interface Waiting {
  readonly task: Task;
  readonly settle: (outcome: Outcome) => void;
}

/**
 * A pool of child processes with a deadline and a memory cap for each task.
 * BullMQ's own sandbox never stops an overrunning job, and would hold a process while a reply is being sent.
 */
export class Sandbox {
  readonly #options: SandboxOptions;
  /** Each child, and how to end the task that it is running. */
  readonly #children = new Map<ChildProcess, Waiting['settle'] | 'starting' | 'idle'>();
  readonly #waiting: Waiting[] = [];
  #isClosed = false;

  constructor(options: SandboxOptions) {
    this.#options = options;
    for (let started = 0; started < options.warm; started++) this.#start();
  }

  run(task: Task): Promise<Outcome> {
    return new Promise((settle) => {
      this.#waiting.push({ task, settle });
      this.#dispatch();
    });
  }

  close(): void {
    this.#isClosed = true;
    for (const child of this.#children.keys()) child.kill('SIGKILL');
  }

  #dispatch(): void {
    if (this.#isClosed) return;
    for (const [child, state] of this.#children) {
      const next = state === 'idle' ? this.#waiting.shift() : undefined;
      if (next) this.#assign(child, next);
    }
    const starting = [...this.#children.values()].filter((state) => state === 'starting').length;
    if (this.#waiting.length > starting && this.#children.size < this.#options.processes) this.#start();
  }

  #assign(child: ChildProcess, { task, settle }: Waiting): void {
    const deadline = setTimeout(
      () => this.#end(child, { kind: 'too slow' }),
      this.#options.limits.seconds * 1000,
    );
    this.#children.set(child, (outcome) => {
      clearTimeout(deadline);
      settle(outcome);
    });
    child.send(task);
  }

  #start(): void {
    const { script, limits, niceness } = this.#options;
    const child = fork(script, [String(limits.megabytes)], {
      // The heap gets less than the whole, so that garbage is collected before the watchdog counts it.
      execArgv: [`--max-old-space-size=${Math.floor(limits.megabytes * 0.8)}`],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.#children.set(child, 'starting');
    child.on('message', ({ outcome, isBloated }: Report) => {
      const state = this.#children.get(child);
      if (state === undefined) return;
      if (outcome && isBloated) return this.#end(child, outcome);
      if (outcome && typeof state === 'function') state(outcome);
      else if (child.pid !== undefined) lower(child.pid, niceness);
      this.#children.set(child, 'idle');
      this.#dispatch();
    });
    child.on('error', (error) => this.#end(child, { kind: 'failed', error }));
    child.on('exit', (code, signal) => {
      const error = new Error(`A child process ended with ${signal ?? code}`);
      const isFull = signal === 'SIGABRT' || signal === OUT_OF_MEMORY || code === 134;
      this.#end(child, isFull ? { kind: 'too large' } : { kind: 'failed', error });
    });
  }

  #end(child: ChildProcess, outcome: Outcome): void {
    const state = this.#children.get(child);
    this.#children.delete(child);
    child.kill('SIGKILL');
    if (typeof state === 'function') state(outcome);
    // A child that cannot even start fails a task, or it would be started again for ever.
    if (state === 'starting') this.#waiting.shift()?.settle(outcome);
    this.#dispatch();
  }
}

function lower(pid: number, niceness: number): void {
  try {
    if (niceness > 0) setPriority(pid, niceness);
  } catch {
    // The child has gone, or already runs at a lower priority than this.
  }
}
