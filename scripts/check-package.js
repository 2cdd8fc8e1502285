// Installs the package outside the checkout, from its tarball and from the last commit, and uses it as a user would.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const run = (cwd, program, ...words) =>
  execFileSync(program, words, { cwd, encoding: 'utf8', timeout: 900_000 });
const isPng = (bytes) => bytes.subarray(1, 4).toString() === 'PNG';

const CONSUMER = `
import { analyze, type Grammar, readGrammar } from 'lookahead-bot';
const grammar: Grammar = readGrammar('S -> a | a b').grammar;
const kinds: string[] = analyze(grammar).conflicts.map(({ kind }) => kind);
// @ts-expect-error The types are real ones, and not \`any\`.
analyze(grammar).nothing;
console.log(kinds.join());
`;

async function checkService(folder, program) {
  const env = { PATH: process.env.PATH, PORT: '0', LOG_LEVEL: 'warn' };
  const service = spawn(program, ['serve'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 120_000,
  });
  const exited = once(service, 'exit');
  try {
    const [printed] = await Promise.race([once(service.stdout, 'data'), exited]);
    const [url] = /http:\S+/.exec(printed);
    for (const path of ['/', '/chat.js', '/style.css'])
      assert.equal((await fetch(url + path)).status, 200, path);
    const request = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{"text":"/table S -> a"}',
    };
    const { message } = await (await fetch(`${url}/api/send`, request)).json();
    assert.ok(isPng(Buffer.from(message.attachments[0].base64, 'base64')));
  } finally {
    service.kill();
    await exited;
  }
}

async function check(folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{"private": true, "type": "module"}');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', '--prefer-offline', source);
  const program = join(folder, 'node_modules/.bin/lookahead');
  assert.match(run(folder, program, 'table', '--grammar', 'S -> a', '--save', 'out'), /^LL\(1\)/);
  assert.ok(isPng(readFileSync(join(folder, 'out/table.png'))));
  await checkService(folder, program);
  writeFileSync(join(folder, 'use.ts'), CONSUMER);
  run(folder, process.execPath, tsc, '--strict', '--module', 'nodenext', 'use.ts');
  assert.equal(run(folder, process.execPath, 'use.js'), 'FIRST/FIRST\n');
}

const scratch = mkdtempSync(join(tmpdir(), 'lookahead-package-'));
try {
  const tarball = run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch)
    .trim()
    .split('\n')
    .at(-1);
  for (const [name, source] of [
    ['tarball', join(scratch, tarball)],
    ['git', `git+${pathToFileURL(process.cwd())}`],
  ]) {
    await check(join(scratch, name), source);
    console.log(`Installed from ${name}: the command line, the service and the library work.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
