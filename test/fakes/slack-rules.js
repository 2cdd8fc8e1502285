/** What Slack refuses, and what would ping someone. Each function lists the faults. */
import { broken, within } from './rules.js';

export function messageFaults({ text, blocks = [] }) {
  const elements = blocks.flatMap((block) => block.elements ?? []);
  const buttons = elements.filter(({ type }) => type === 'button');
  const marked = [...blocks.map((block) => block.text), ...elements].filter(
    (each) => each?.type === 'mrkdwn',
  );
  return broken({
    'fallback text': within(text, 1, 4000),
    '50 blocks': within(blocks, 1, 50),
    'text of 3,000': marked.every((each) => within(each.text, 1, 3000)),
    '25 elements': blocks.every((block) => !block.elements || within(block.elements, 1, 25)),
    'button text of 75': buttons.every((button) => within(button.text.text, 1, 75)),
    'button value of 2,000': buttons.every(
      ({ value, action_id }) => within(value, 0, 2000) && within(action_id, 1, 255),
    ),
    'action_id unique': new Set(buttons.map(({ action_id }) => action_id)).size === buttons.length,
    '&, < and > escaped': ![text, ...marked.map((each) => each.text)].some((each) =>
      /[<>]|&(?!amp;|lt;|gt;)/.test(each),
    ),
    'no automatic mentions': marked.every(({ verbatim }) => verbatim),
  });
}

export function viewFaults({ title, submit, private_metadata, blocks }) {
  return broken({
    'title of 24': within(title.text, 1, 24),
    'a submit button': within(submit?.text, 1, 24),
    'private_metadata of 3,000': within(private_metadata, 0, 3000),
    'text input of 3,000': blocks.every(
      ({ element }) => within(element.initial_value, 0, 3000) && element.max_length <= 3000,
    ),
    'placeholder of 150': blocks.every(
      ({ element }) => !element.placeholder || within(element.placeholder.text, 1, 150),
    ),
  });
}
