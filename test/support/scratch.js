import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Makes the folder that holds all of a run's files, and gives the function that removes it. */
export default function makeScratch() {
  const folder = mkdtempSync(join(process.platform === 'darwin' ? '/tmp' : tmpdir(), 'la-'));
  process.env.LOOKAHEAD_SCRATCH = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
