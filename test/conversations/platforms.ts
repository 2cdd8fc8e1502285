import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';
import { fakeDiscord } from '../fakes/discord.js';
import { fakeSlack } from '../fakes/slack.js';
import { discordUser } from '../support/discord-user.js';
import { pageUser } from '../support/page-user.js';
import { startService } from '../support/processes.js';
import { slackUser } from '../support/slack-user.js';

/** Each starts the built program. `user()` gives someone to talk to it: on the page, the teacher unless named ada, ben or cleo. */
export const PLATFORMS = {
  async Discord() {
    const fake = await fakeDiscord();
    const service = await startService('serve', fake.settings);
    return {
      fake,
      faults: fake.faults,
      user: (who) => discordUser(fake, who),
      stop: () => service.stop().then(fake.close),
    };
  },
  async Slack() {
    const fake = await fakeSlack();
    const service = await startService('serve', fake.settings);
    return {
      fake,
      faults: fake.faults,
      user: (who) => slackUser(fake, who),
      stop: () => service.stop().then(fake.close),
    };
  },
  async 'the page'() {
    const service = await startService('serve');
    return { faults: [], user: (who) => pageUser(service.url, who), stop: service.stop };
  },
};

/** Declares tests that run on a platform. A broken platform rule fails the test that broke it. */
export function onPlatform(name, declare) {
  describe(`on ${name}`, () => {
    const chat = {};
    beforeAll(async () => {
      Object.assign(chat, await PLATFORMS[name]());
    });
    afterEach(() => expect(chat.faults.splice(0)).toEqual([]));
    afterAll(() => chat.stop());
    declare(chat);
  });
}

/** One person may send 30 commands a minute, so a file that uses this keeps under that. */
export function onEveryPlatform(declare) {
  for (const name of Object.keys(PLATFORMS)) onPlatform(name, declare);
}
