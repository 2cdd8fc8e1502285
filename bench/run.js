// npm run bench [-- NAME [FILE...]]: runs each bench/NAME.bench.js, or the one named, in a process of its own.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const ENDING = '.bench.js';
const names = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith(ENDING))
  .map((file) => file.slice(0, -ENDING.length));
const words = process.argv.slice(2);
// Files with no name before them go to the comparison with first-follow.
const [chosen, files] = names.includes(words[0]) ? [words.slice(0, 1), words.slice(1)] : [names, words];

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of chosen) {
  console.log(`\n## ${name}`);
  const script = fileURLToPath(new URL(name + ENDING, import.meta.url));
  const given = chosen.length === 1 || name === 'analysis' ? files : [];
  const { status } = spawnSync(process.execPath, ['--max-old-space-size=2048', script, ...given], {
    stdio: 'inherit',
    timeout: 900_000,
  });
  if (status !== 0) process.exitCode = 1;
}
