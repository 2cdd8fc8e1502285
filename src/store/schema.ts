/**
 * The tables as they are after the last migration. Times are milliseconds since 1970.
 * Whatever a user typed is kept as JSON, in which NUL and half characters are safe in both databases.
 */
export interface Schema {
  /** What the buttons of one message, or one form, stand for. `owner` is for forgetting a person. */
  actions: { id: string; data: string; used_at: number; owner: string | null };
  current_grammars: PersonColumns & { source: string };
  /** `user_id` is empty for a course's grammar. */
  saved_grammars: PersonColumns & { name: string; source: string };
  courses: CourseColumns & { settings: string };
  members: PersonColumns & { name: string; student_id: string };
  quizzes: CourseColumns & {
    id: string;
    number: number;
    author: string;
    terms: string;
    posted_at: number;
    closes_at: number | null;
  };
  /** The grammars that a quiz asks about. */
  guarded: { fingerprint: string; quiz_id: string };
  /** One student in one quiz. `question` is their own, if the quiz varies; `used` counts attempts. */
  entries: { quiz_id: string; user_id: string; question: string | null; used: number; forgotten: number };
  answers: {
    id: string;
    quiz_id: string;
    user_id: string;
    text: string;
    received_at: number;
    /** How many the student had sent before. It orders those of one millisecond. */
    turn: number;
    /** Null until it is marked. */
    verdict: string | null;
  };
  practice: PersonColumns & { question: string; result: string; answered_at: number };
  errands: { id: string; request: string; address: string | null; due_at: number; tries: number };
  posts: CourseColumns & {
    id: string;
    channel: string;
    editions: string;
    /** How many of the two editions have been shown. */
    shown: number;
    message_id: string | null;
    made_at: number;
    ends_at: number | null;
    /** Until then one process has it in hand, or it rests after a failure. */
    busy_until: number;
    failures: number;
  };
}

export interface CourseColumns {
  platform: string;
  course_id: string;
}

export interface PersonColumns extends CourseColumns {
  user_id: string;
}

/** Resolves once every commit so far is on the disk. */
export type Flush = () => Promise<void>;
