/** Someone using the page's API. It has the same acts as `discordUser`. With no `name`, they are the teacher. */
export function pageUser(url, { staff = false, name = 'teacher' } = {}) {
  const as = staff ? 'teacher' : name;
  const fetched = async (path) => (await fetch(url + path)).json();
  const markup = { plain: '', strong: '**', code: '`' };
  const blockText = (block) =>
    block.kind === 'code'
      ? ['```', ...block.heading, ...block.lines, '```'].join('\n')
      : block.text.map(({ style, text }) => markup[style] + text + markup[style]).join('');

  async function send(sent) {
    const headers = { 'content-type': 'application/json' };
    const received = await (
      await fetch(`${url}/api/send`, { method: 'POST', headers, body: JSON.stringify({ ...sent, as }) })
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
    return shownAs(message, received);
  }

  function shownAs(message, received) {
    const text = message.blocks.map(blockText).join('\n');
    return {
      text,
      labels: message.buttons.map(({ label }) => label),
      files: new Map(message.attachments.map(({ name, base64 }) => [name, Buffer.from(base64, 'base64')])),
      private: received.private,
      inPlace: received.inPlace,
      press(label, by = person) {
        const button = message.buttons.find((known) => known.label === label);
        if (!button) throw new Error(`No button ${label} under: ${text}`);
        return by.pressId(button.id, received.private);
      },
    };
  }

  const person = {
    mention: as,
    async posts() {
      const messages = await Promise.all(
        (await fetched('/api/posts')).map(({ id }) => fetched(`/api/posts/${id}`)),
      );
      return messages.map((message) => shownAs(message, { private: false }));
    },
    pressId: (id, fromPrivate = false) => send({ id, fromPrivate }),
    run(command, { file, ...options } = {}) {
      const pairs = Object.entries(options).map(
        ([name, value]) => `${name}:"${String(value).replace(/["\\]/g, '\\$&')}"`,
      );
      return send({
        text: [`/${command}`, ...pairs].join(' '),
        file: file && { name: file.name, base64: file.bytes.toString('base64') },
      });
    },
    suggest: (_command, _option, typed) => fetched(`/api/names?as=${as}&typed=${encodeURIComponent(typed)}`),
    analyse: (text) => send({ text }),
  };
  return person;
}
