import type { Store } from '../store/store.js';
import type { Dispatcher } from './dispatcher.js';

/**
 * Queues again each stored request that no worker has finished: the queue lost it, was away, or its job failed.
 * One that is still on the queue is not added twice, since a job's id is its reference.
 */
export async function requeueErrands({ errands }: Store, dispatcher: Dispatcher): Promise<void> {
  for (const reference of await errands.due(Date.now())) {
    if (!dispatcher.hasRoom) return;
    const errand = dispatcher.isWatching(reference) ? undefined : await errands.claim(reference, Date.now());
    if (!errand) continue;
    const address = errand.address === null ? undefined : JSON.parse(errand.address);
    void dispatcher.run({ reference, request: JSON.parse(errand.request), address, errand: {} });
  }
}
