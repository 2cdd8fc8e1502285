import type { CreateTableBuilder, Kysely, Migration } from 'kysely';

function withPerson<T extends string>(
  table: CreateTableBuilder<T>,
): CreateTableBuilder<T, 'platform' | 'course_id' | 'user_id'> {
  return table
    .addColumn('platform', 'text', (column) => column.notNull())
    .addColumn('course_id', 'text', (column) => column.notNull())
    .addColumn('user_id', 'text', (column) => column.notNull());
}

/** Run in the order of their names. A released migration is never changed: add another. */
export const MIGRATIONS: Record<string, Migration> = {
  '001-actions': {
    async up({ schema }: Kysely<unknown>): Promise<void> {
      await schema
        .createTable('actions')
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('data', 'text', (column) => column.notNull())
        .addColumn('used_at', 'bigint', (column) => column.notNull())
        .execute();
      await schema.createIndex('actions_used_at').on('actions').column('used_at').execute();
    },
  },
  '002-grammars': {
    async up({ schema }: Kysely<unknown>): Promise<void> {
      await withPerson(schema.createTable('current_grammars'))
        .addColumn('source', 'text', (column) => column.notNull())
        .addPrimaryKeyConstraint('current_grammars_key', ['platform', 'course_id', 'user_id'])
        .execute();
      await withPerson(schema.createTable('saved_grammars'))
        .addColumn('name', 'text', (column) => column.notNull())
        .addColumn('source', 'text', (column) => column.notNull())
        .addPrimaryKeyConstraint('saved_grammars_key', ['platform', 'course_id', 'user_id', 'name'])
        .execute();
    },
  },
};
