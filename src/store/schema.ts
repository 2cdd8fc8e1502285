/** The tables as they are after the last migration. Times are milliseconds since 1970. */
export interface Schema {
  /** What the buttons of one message, or one form, stand for. */
  actions: { id: string; data: string; used_at: number };
  current_grammars: PersonColumns & { source: string };
  /** `user_id` is empty for a course's grammar. */
  saved_grammars: PersonColumns & { name: string; source: string };
}

export interface PersonColumns {
  platform: string;
  course_id: string;
  user_id: string;
}
