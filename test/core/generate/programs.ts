import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LANGUAGES } from '../../../src/core/generate/languages/index.js';
import { planFor } from '../../../src/core/generate/plan.js';
import { printParser } from '../../../src/core/generate/print.js';
import { installed, scratch } from '../../support/processes.js';

const TSC = join(process.cwd(), 'node_modules/typescript/lib/tsc.js');
const [python, javac, java, gcc] = [
  installed('Python', 'python3'),
  installed('a JDK', 'javac'),
  installed('Java', 'java'),
  installed('a C compiler', 'gcc'),
];
/** A short-lived JVM is quickest without its optimising compiler. */
const QUICK = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

/** The strictest way to build each language, and the way to run it. `run` is missing where a tool is. */
export const TOOLS = {
  python: { run: python && [python, '-S', '-W', 'error', 'parser.py'] },
  java: {
    build: [javac, ...QUICK.map((flag) => `-J${flag}`), '-Xlint:all', '-Werror', 'Parser.java'],
    run: javac && java && [java, ...QUICK, 'Parser'],
  },
  c: {
    build: [gcc, '-std=c99', '-pedantic', '-Wall', '-Wextra', '-Werror', '-o', 'parser', 'parser.c'],
    run: gcc && ['./parser'],
  },
  typescript: {
    build: [
      process.execPath,
      TSC,
      '--strict',
      '--skipLibCheck',
      '--target',
      'es2020',
      '--module',
      'commonjs',
      'parser.ts',
    ],
    run: [process.execPath, 'parser.js'],
  },
};

/** In a locale that knows nothing of UTF-8. */
function execute([program, ...words], cwd, input = '') {
  const env = {
    PATH: process.env.PATH,
    HOME: process.env.HOME,
    LC_ALL: 'C',
    PYTHONUTF8: '0',
    PYTHONCOERCECLOCALE: '0',
  };
  return new Promise((resolve) => {
    const child = execFile(
      program,
      words,
      { cwd, env, timeout: 100_000, maxBuffer: 2 ** 26 },
      (_, out, err) => resolve({ status: child.exitCode, out, err }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}

/** Generates and builds a parser, and gives a function that runs it on an input. */
export async function built(grammar, name) {
  const language = LANGUAGES.find((known) => known.name === name);
  const { build, run } = TOOLS[name];
  const folder = scratch();
  writeFileSync(join(folder, language.file), printParser(planFor(grammar), language));
  const compiled = build && (await execute(build, folder));
  if (compiled && (compiled.status !== 0 || compiled.err)) throw new Error(compiled.out + compiled.err);
  return (input) => execute(run, folder, input);
}
