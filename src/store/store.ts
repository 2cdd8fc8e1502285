import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Kysely, Migrator } from 'kysely';
import { Actions } from './actions.js';
import { Grammars } from './grammars.js';
import { MIGRATIONS } from './migrations.js';
import type { Schema } from './schema.js';
import { sqlite } from './sqlite.js';

export interface StoreSettings {
  readonly dataDir: string;
}

/** All that must outlast the process. */
export interface Store {
  readonly actions: Actions;
  readonly grammars: Grammars;
  /** Rejects if the database does not answer. */
  ping(): Promise<void>;
  close(): Promise<void>;
}

/** Opens the database and brings it up to date. With `create` off, a missing one is an empty one that is not kept. */
export async function openStore({ dataDir }: StoreSettings, create = true): Promise<Store> {
  const file = join(dataDir, 'lookahead.db');
  if (create) mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  const db = new Kysely<Schema>({ dialect: sqlite(create || existsSync(file) ? file : ':memory:') });
  const { error } = await new Migrator({
    db,
    provider: { getMigrations: async () => MIGRATIONS },
  }).migrateToLatest();
  if (error) {
    await db.destroy();
    throw error;
  }
  return {
    actions: new Actions(db),
    grammars: new Grammars(db),
    async ping() {
      await db.selectFrom('actions').select('id').limit(1).execute();
    },
    close: () => db.destroy(),
  };
}
