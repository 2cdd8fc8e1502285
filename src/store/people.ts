import type { CourseColumns, PersonColumns } from './schema.js';

/** One server or workspace. Outside any, as in a direct message, `course` is empty. */
export interface Course {
  readonly platform: string;
  readonly course: string;
}

/** One user in one course on one platform. */
export interface Person extends Course {
  readonly user: string;
}

export const courseColumns = ({ platform, course }: Course): CourseColumns => ({
  platform,
  course_id: course,
});

export const personColumns = (person: Person): PersonColumns => ({
  ...courseColumns(person),
  user_id: person.user,
});

/** For a table that names a person in one column. */
export const personTag = ({ platform, course, user }: Person): string =>
  JSON.stringify([platform, course, user]);
