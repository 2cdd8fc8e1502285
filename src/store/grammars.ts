import type { Kysely } from 'kysely';
import type { Options } from '../reply/reply.js';
import { type Person, personColumns } from './people.js';
import type { PersonColumns, Schema } from './schema.js';

/** A grammar as it was typed, with the options that settle how it is read. */
export type Source = Options & { readonly grammar: string };

export type Shelf = 'own' | 'course';

/** On one shelf. */
export const MOST_SAVED = 100;

function ownerOf(person: Person, shelf: Shelf): PersonColumns {
  return personColumns(shelf === 'own' ? person : { ...person, user: '' });
}

const parsed = (row: { source: string } | undefined): Source | undefined => row && JSON.parse(row.source);

export class Grammars {
  readonly #db: Kysely<Schema>;

  constructor(db: Kysely<Schema>) {
    this.#db = db;
  }

  async current(person: Person): Promise<Source | undefined> {
    const query = this.#db.selectFrom('current_grammars').select('source');
    return parsed(await query.where((row) => row.and(ownerOf(person, 'own'))).executeTakeFirst());
  }

  async setCurrent(person: Person, grammar: Source): Promise<void> {
    const source = JSON.stringify(grammar);
    await this.#db
      .insertInto('current_grammars')
      .values({ ...ownerOf(person, 'own'), source })
      .onConflict((clash) => clash.columns(['platform', 'course_id', 'user_id']).doUpdateSet({ source }))
      .execute();
  }

  /** The person's own grammar of this name, or else the course's. */
  async find(person: Person, name: string): Promise<Source | undefined> {
    return (await this.#saved(person, 'own', name)) ?? (await this.#saved(person, 'course', name));
  }

  async names(person: Person, shelf: Shelf): Promise<string[]> {
    const query = this.#db.selectFrom('saved_grammars').select('name');
    const rows = await query.where((row) => row.and(ownerOf(person, shelf))).execute();
    // Each database has its own idea of alphabetical order.
    return rows.map(({ name }) => name).sort();
  }

  /** Gives back a different grammar that had the name, so that replacing it loses nothing. */
  async save(
    person: Person,
    shelf: Shelf,
    name: string,
    grammar: Source,
  ): Promise<Source | undefined | 'full'> {
    const old = await this.#saved(person, shelf, name);
    if (!old && (await this.names(person, shelf)).length >= MOST_SAVED) return 'full';
    const source = JSON.stringify(grammar);
    await this.#db
      .insertInto('saved_grammars')
      .values({ ...ownerOf(person, shelf), name, source })
      .onConflict((clash) =>
        clash.columns(['platform', 'course_id', 'user_id', 'name']).doUpdateSet({ source }),
      )
      .execute();
    return JSON.stringify(old) === source ? undefined : old;
  }

  /** Gives back what it deleted. */
  async delete(person: Person, shelf: Shelf, name: string): Promise<Source | undefined> {
    const query = this.#db.deleteFrom('saved_grammars').returning('source');
    return parsed(
      await query.where((row) => row.and({ ...ownerOf(person, shelf), name })).executeTakeFirst(),
    );
  }

  async #saved(person: Person, shelf: Shelf, name: string): Promise<Source | undefined> {
    const query = this.#db.selectFrom('saved_grammars').select('source');
    return parsed(
      await query.where((row) => row.and({ ...ownerOf(person, shelf), name })).executeTakeFirst(),
    );
  }
}
