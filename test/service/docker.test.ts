import { existsSync, readFileSync } from 'node:fs';
import { validate } from 'dockerfile-utils';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { SETTINGS } from '../../src/service/settings.js';

const dockerfile = readFileSync('Dockerfile', 'utf8');
const compose = parse(readFileSync('docker-compose.yml', 'utf8'), { merge: true });
const services = Object.entries(compose.services);

test('the Dockerfile is well formed, and ends as a user other than root', () => {
  expect(validate(dockerfile).map(({ message }) => message)).toEqual([]);
  expect(
    dockerfile
      .split(/^FROM /m)
      .at(-1)
      .match(/^USER .*/gm),
  ).toEqual(['USER node']);
});

test('what it copies exists, and is let into the build', () => {
  const allowed = readFileSync('.dockerignore', 'utf8').split('\n');
  const copied = [...dockerfile.matchAll(/^COPY (?!--from)(.+) \S+$/gm)].flatMap(([, sources]) =>
    sources.split(' '),
  );
  expect(copied).toContain('src');
  expect(copied.filter((path) => !existsSync(path) || !allowed.includes(`!${path}`))).toEqual([]);
});

test('the bot and its workers get valid settings, which name services that exist', () => {
  for (const role of ['bot', 'worker']) {
    const { command, environment, depends_on } = compose.services[role];
    expect(command).toEqual([role]);
    const { REDIS_URL, DATABASE_URL } = SETTINGS.strict().parse(environment);
    const hosts = [REDIS_URL, DATABASE_URL].map((url) => new URL(url).hostname);
    expect(Object.keys(depends_on).sort()).toEqual(hosts.sort());
    for (const host of hosts)
      expect(compose.services[host]).toMatchObject({ healthcheck: {}, volumes: [expect.any(String)] });
  }
});

test('every volume is declared, and every published port is on loopback', () => {
  const volumes = services.flatMap(([, { volumes = [] }]) => volumes.map((mount) => mount.split(':')[0]));
  expect([...new Set(volumes)].sort()).toEqual(Object.keys(compose.volumes).sort());
  expect(services.flatMap(([, { ports = [] }]) => ports)).toEqual(['127.0.0.1:3000:3000']);
});
