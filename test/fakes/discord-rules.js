/** What Discord refuses. discord.js sends these unchecked, so the fake must. Each function lists the faults. */
import { broken, within } from './rules.js';

export function messageFaults({ content, components = [], attachments = [], allowed_mentions }, files) {
  const buttons = components.flatMap((row) => row.components);
  return broken({
    'content of 1 to 2,000': within(content, 1, 2000) && content.isWellFormed(),
    'no mentions': JSON.stringify(allowed_mentions) === '{"parse":[]}',
    '5 rows of 5 buttons': components.length <= 5 && components.every((row) => within(row.components, 1, 5)),
    'label of 80': buttons.every(({ label }) => within(label, 1, 80)),
    'custom_id of 100': buttons.every(({ custom_id }) => within(custom_id, 1, 100)),
    'custom_id unique': new Set(buttons.map(({ custom_id }) => custom_id)).size === buttons.length,
    '10 files of 10 MiB': files.length <= 10 && files.every(({ bytes }) => bytes.length <= 10 * 2 ** 20),
    'every file listed': attachments.length === files.length,
    'description of 1,024': attachments.every(({ description }) => within(description, 0, 1024)),
  });
}

export function formFaults({ title, custom_id, components }) {
  const fields = components.flatMap((row) => row.components);
  return broken({
    'title of 45': within(title, 1, 45),
    'custom_id of 100': within(custom_id, 1, 100),
    '1 to 5 fields': within(fields, 1, 5),
    'label of 45': fields.every(({ label }) => within(label, 1, 45)),
    'text of 4,000': fields.every(({ value, max_length }) => within(value, 0, 4000) && max_length <= 4000),
    'placeholder of 100': fields.every(({ placeholder }) => within(placeholder, 0, 100)),
  });
}

export const choiceFaults = (choices) =>
  broken({
    '25 choices': choices.length <= 25,
    'choices of 100': choices.every(({ name, value }) => within(name, 1, 100) && within(value, 1, 100)),
  });

export function commandFaults(command) {
  if (command.type === 3)
    return broken({ 'a name and no description': within(command.name, 1, 32) && !command.description });
  const size = ({ name, description = '', value = '', options = [], choices = [] }) =>
    [...options, ...choices].reduce(
      (sum, part) => sum + size(part),
      name.length + description.length + value.length,
    );
  const faults = ({ name, description, options = [], choices = [], autocomplete }) => [
    ...broken({
      [`${name}: a lower-case name of 32`]: /^[a-z0-9_-]{1,32}$/.test(name),
      [`${name}: description of 100`]: within(description, 1, 100),
      [`${name}: 25 options`]: options.length <= 25,
      [`${name}: required first`]: options.every(
        (option, i) => !option.required || i === 0 || options[i - 1].required,
      ),
      [`${name}: choices or autocomplete`]: !(autocomplete && choices.length > 0),
    }),
    ...choiceFaults(choices),
    ...options.flatMap(faults),
  ];
  return [...faults(command), ...broken({ [`${command.name}: 8,000 in all`]: size(command) <= 8000 })];
}
