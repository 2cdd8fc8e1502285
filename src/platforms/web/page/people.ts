/** Whom the page is playing, and what that person may see. */
import { byId } from './dom.js';

const chooser = byId('person', HTMLSelectElement);

export const playing = (): string => chooser.value;

/** Marks an element as one that only this person sees. */
export function seenOnlyBy<T extends HTMLElement>(person: string, element: T): T {
  element.dataset.person = person;
  element.hidden = person !== playing();
  return element;
}

chooser.addEventListener('change', () => {
  for (const element of document.querySelectorAll<HTMLElement>('[data-person]')) {
    element.hidden = element.dataset.person !== playing();
  }
  const log = byId('log', HTMLElement);
  log.scrollTop = log.scrollHeight;
});
