import { config } from 'dotenv';
import { openStore, type Store } from '../../store/store.js';

/** The service's store, for grammars saved from a shell. Only saving one makes a database where there is none. */
export function shellStore(create: boolean): Promise<Store> {
  config({ quiet: true });
  return openStore(
    { dataDir: process.env.DATA_DIR || './data', databaseUrl: process.env.DATABASE_URL?.trim() },
    create,
  );
}
