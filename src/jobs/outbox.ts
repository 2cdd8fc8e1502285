import type { Asker, Request } from '../../commands/kit/command.js';
import { must } from '../core/collections.js';
import { toMessage } from '../reply/fit.js';
import { bare, type Capacity, type Message } from '../reply/message.js';
import { type Button, paragraph, type Reply } from '../reply/reply.js';
import type { Text } from '../reply/text.js';
import type { Store } from '../store/store.js';
import { TEXT_ATTACHED } from '../views/trouble.js';
import { within } from './deadline.js';
import type { Couriers, Job } from './job.js';
import type { Log } from './log.js';

const STORE_PATIENCE_MS = 500;

/** The last steps of every reply, in the bot and the worker alike: its buttons are stored, and it is sent. */
export class Outbox {
  constructor(
    private readonly couriers: Couriers,
    private readonly store: Store,
    private readonly log: Log,
  ) {}

  capacity({ platform }: Asker): Capacity {
    return must(this.couriers.get(platform)).capacity;
  }

  /** For a reply that has no pictures. */
  toMessage(reply: Reply, request: Request): Message<Button> {
    return toMessage(reply, { action: request, capacity: this.capacity(request.asker) });
  }

  async withIds(message: Message<Button>, asker: Asker): Promise<Message> {
    const ids = await this.store.actions.keep(
      asker,
      message.buttons.map(({ action }) => action),
    );
    return {
      ...message,
      buttons: message.buttons.map(({ label }, index) => ({ label, id: must(ids[index]) })),
    };
  }

  deliver({ request, address }: Job, message: Message): Promise<void> {
    return must(this.couriers.get(request.asker.platform)).deliver(address, message);
  }

  /** A message about trouble, which cannot itself fail. The question is kept in a button or, failing that or with no known command, in files. */
  async apology(text: Text, request: Request): Promise<Message> {
    const { command, options, ask, asker } = request;
    if (options.file !== undefined) return bare(text);
    if (command === '') return this.#withTextAttached(text, request);
    const buttons = [{ label: 'Try again', action: { command, options, ask } }];
    const keeping = this.withIds({ ...bare(text), buttons }, asker);
    return within(STORE_PATIENCE_MS, keeping).catch(() => this.#withTextAttached(text, request));
  }

  #withTextAttached(text: Text, request: Request): Message {
    const files = Object.entries(request.options).flatMap(([name, value]) =>
      typeof value === 'string' && /^\w+$/.test(name) ? [{ name: `${name}.txt`, text: value }] : [],
    );
    if (files.length === 0) return bare(text);
    return {
      ...this.toMessage({ blocks: [paragraph(text), paragraph(TEXT_ATTACHED)], files }, request),
      buttons: [],
    };
  }

  /** Tells the asker of trouble. If even that fails, there is only the log left to tell. */
  async apologise(text: Text, job: Job): Promise<void> {
    await this.deliver(job, await this.apology(text, job.request)).catch((err: unknown) => {
      this.log.error({ err, reference: job.reference }, 'An apology could not be delivered');
    });
  }
}
