/** Someone using the page's API. It has the same acts as `discordUser`. */
export function pageUser(url) {
  const markup = { plain: '', strong: '**', code: '`' };
  const blockText = (block) =>
    block.kind === 'code'
      ? ['```', ...block.heading, ...block.lines, '```'].join('\n')
      : block.text.map(({ style, text }) => markup[style] + text + markup[style]).join('');

  async function send(sent) {
    const headers = { 'content-type': 'application/json' };
    const received = await (
      await fetch(`${url}/api/send`, { method: 'POST', headers, body: JSON.stringify(sent) })
    ).json();
    const { form, message } = received;
    if (form) {
      const values = Object.fromEntries(form.fields.map(({ option, value }) => [option, value]));
      return {
        form: values,
        submit: (typed) =>
          send({ id: form.id, filled: { ...values, ...typed }, fromPrivate: sent.fromPrivate }),
      };
    }
    const text = message.blocks.map(blockText).join('\n');
    return {
      text,
      labels: message.buttons.map(({ label }) => label),
      files: new Map(message.attachments.map(({ name, base64 }) => [name, Buffer.from(base64, 'base64')])),
      private: received.private,
      inPlace: received.inPlace,
      press(label) {
        const button = message.buttons.find((known) => known.label === label);
        if (!button) throw new Error(`No button ${label} under: ${text}`);
        return send({ id: button.id, fromPrivate: received.private });
      },
    };
  }

  return {
    run(command, { file, ...options } = {}) {
      const pairs = Object.entries(options).map(
        ([name, value]) => `${name}:"${String(value).replace(/["\\]/g, '\\$&')}"`,
      );
      return send({
        text: [`/${command}`, ...pairs].join(' '),
        file: file && { name: file.name, base64: file.bytes.toString('base64') },
      });
    },
    suggest: async (_command, _option, typed) =>
      (await fetch(`${url}/api/names?typed=${encodeURIComponent(typed)}`)).json(),
    analyse: (text) => send({ text }),
  };
}
