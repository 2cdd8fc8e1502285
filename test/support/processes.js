import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';

export const MAIN = join(process.cwd(), 'dist/bin/lookahead.js');

/** A new folder, under one that is removed when the run ends. */
export const scratch = () => mkdtempSync(join(process.env.LOOKAHEAD_SCRATCH, 't'));

/** Away from the checkout and the shell's settings, so that no real token, queue or database is ever used. */
const isolated = (settings, cwd = scratch()) => ({
  cwd,
  env: { PATH: process.env.PATH, TMPDIR: cwd, ...settings },
});

/** Runs the built program to its end. */
export function lookahead(words, { input = '', cwd = undefined, settings = {} } = {}) {
  return new Promise((resolve) => {
    const options = { ...isolated(settings, cwd), timeout: 60_000, maxBuffer: 2 ** 28 };
    const child = execFile(process.execPath, [MAIN, ...words], options, (_, out, err) =>
      resolve({ status: child.exitCode, out, err }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}

async function started(command, words, options, ready) {
  const child = spawn(command, words, options);
  const exited = once(child, 'exit');
  let output = '';
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        const wasReady = ready.test(output);
        output += chunk;
        if (!wasReady && ready.test(output)) resolve();
      });
    }
    exited.then(() => reject(new Error(`${words.join(' ')} ended early:\n${output}`)), reject);
  });
  return {
    pid: child.pid,
    folder: options.cwd,
    output: () => output,
    /** Gives the exit status. */
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}

/** Starts `serve`, `bot` or `worker` of the built program. */
export async function startService(role, settings = {}) {
  const service = await started(
    process.execPath,
    [MAIN, role],
    isolated({ PORT: '0', ...settings }),
    /is running.*\n/,
  );
  return { ...service, url: /is running.*(http:\/\/[\d.]+:\d+)/.exec(service.output())?.[1] };
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A real Redis of the test's own, which it may stop and start again. */
export async function startRedis(given = undefined) {
  const port = given ?? (await freePort());
  const words = ['--port', String(port), '--bind', '127.0.0.1', '--save', ''];
  const redis = await started('redis-server', words, { cwd: scratch() }, /Ready to accept/);
  return { ...redis, port, url: `redis://127.0.0.1:${port}` };
}

/** The path of the first of these programs that is installed. Without one, tests are skipped, but in CI that is a failure. */
export function installed(what, ...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = paths.find((path) => !spawnSync(path, ['--version']).error);
  if (found) return found;
  if (process.env.CI) throw new Error(`${names[0]} is not installed, and CI skips nothing`);
  console.warn(`SKIPPED: the tests that need ${what}, because ${names[0]} is not on the PATH.`);
  return undefined;
}

/** Each living process, as `[id, parent]`. A zombie that nobody has collected yet has ended. A slim Linux has no `ps`. */
function processes() {
  const lines = existsSync('/proc/self/stat')
    ? readdirSync('/proc')
        .filter((name) => /^\d+$/.test(name))
        .map(statOf)
    : spawnSync('ps', ['-A', '-o', 'pid=,stat=,ppid='], { encoding: 'utf8' }).stdout.split('\n');
  const rows = lines.map((line) => line.trim().split(/\s+/));
  return rows
    .filter(([, state]) => state && !state.startsWith('Z'))
    .map(([id, , parent]) => [Number(id), Number(parent)]);
}

function statOf(id) {
  try {
    return readFileSync(`/proc/${id}/stat`, 'utf8').replace(/\(.*\)/s, '');
  } catch {
    // It ended after the folder was listed.
    return '';
  }
}

export const childrenOf = (pid) => processes().flatMap(([id, parent]) => (parent === pid ? [id] : []));

export const isAlive = (pid) => processes().some(([id]) => id === pid);
