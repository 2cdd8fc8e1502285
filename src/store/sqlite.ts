import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import {
  type Dialect,
  SqliteAdapter,
  type SqliteDatabase,
  SqliteDialect,
  type SqliteStatement,
} from 'kysely';
import Database from 'libsql';

const BUSY_TIMEOUT_MS = 2000;

/** libsql aborts the whole process on a boolean and cuts a string at NUL, so neither may reach it. */
function guarded(parameters: readonly unknown[]): unknown[] {
  return parameters.map((value) => {
    if (typeof value === 'string' && value.includes('\0'))
      throw new Error('Text with NUL must be stored as JSON');
    return typeof value === 'boolean' ? Number(value) : value;
  });
}

function connect(file: string): SqliteDatabase {
  const database = new Database(file, { timeout: BUSY_TIMEOUT_MS });
  // With a write-ahead log, the bot and its workers can read while one of them writes.
  database.exec('PRAGMA journal_mode = WAL');
  // A commit outlasts the process but does not stop it to wait for the disk. What must outlast a power cut calls `flushLog`.
  database.exec('PRAGMA synchronous = NORMAL');
  return {
    close: () => database.close(),
    prepare(sql: string): SqliteStatement {
      // A transaction that takes the write lock late fails at once where one that takes it first waits its turn.
      const statement = database.prepare(sql === 'begin' ? 'begin immediate' : sql);
      return {
        reader: statement.columns().length > 0,
        all: (parameters) => statement.all(guarded(parameters)),
        run: (parameters) => statement.run(guarded(parameters)),
        iterate: (parameters) => statement.iterate(guarded(parameters)),
      };
    },
  };
}

/** SQLite can change its schema in a transaction, so migrations run whole, and in one process at a time. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

class LibsqlDialect extends SqliteDialect {
  override createAdapter(): SqliteAdapter {
    return new TransactionalAdapter();
  }
}

export const sqlite = (file: string): Dialect => new LibsqlDialect({ database: async () => connect(file) });

/** Puts every commit so far on the disk. SQLite takes no lock on the log's file, so closing it again disturbs none. */
export async function flushLog(file: string): Promise<void> {
  const log = await open(`${file}-wal`, 'r+');
  await log.datasync().finally(() => log.close());
}

export const databaseIn = (dataDir: string): string => join(dataDir, 'lookahead.db');

/** Writes the database as it stands at one moment, while others use it. A plain copy would miss the write-ahead log. */
export function copyDatabase(dataDir: string, target: string): void {
  const file = databaseIn(dataDir);
  if (!existsSync(file))
    throw new Error(`there is no database at ${file}. Set DATA_DIR as the service has it`);
  // It holds grades, so it is its owner's alone. An earlier backup is never written over.
  writeFileSync(target, '', { flag: 'wx', mode: 0o600 });
  const database = new Database(file, { timeout: BUSY_TIMEOUT_MS });
  try {
    database.prepare('vacuum into ?').run([target]);
  } catch (error) {
    rmSync(target);
    throw error;
  } finally {
    database.close();
  }
}
