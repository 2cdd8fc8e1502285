/** What a course allows: who is staff, what is switched off, and which grammars are under an open quiz. */
import { createHash } from 'node:crypto';
import type { Grammar } from '../../src/core/grammar/grammar.js';
import { shapesOf } from '../../src/quiz/shape.js';
import type { CourseSettings, Courses } from '../../src/store/courses.js';
import type { Store } from '../../src/store/store.js';
import {
  NEEDS_COURSE,
  STAFF_ONLY,
  switchedOff,
  switchedOffElsewhere,
  underQuiz,
} from '../../src/views/quiz/access.js';
import { type Answer, type Asker, type Command, type OpenStore, refuse } from './command.js';

function isStaff({ staff, user, roles = [] }: Asker, settings: CourseSettings): boolean {
  return staff || settings.staff.some(({ kind, id }) => (kind === 'user' ? id === user : roles.includes(id)));
}

/** The asker with the standing that the course gives them, or a refusal. Every command, button and form passes here. */
export async function admit(command: Command, asker: Asker, store: OpenStore): Promise<Asker | Answer> {
  if (asker.course === '')
    return command.staffOnly ? refuse(NEEDS_COURSE) : admitAlone(command, asker, store);
  // A pure command is the same for everyone, so a full lecture hall costs the store nothing here.
  if (command.pure && !command.switchedBy && !command.staffOnly) return asker;
  const { courses } = await store();
  const settings = await courses.settings(asker);
  const staff = isStaff(asker, settings);
  if (!staff && command.staffOnly) return refuse(STAFF_ONLY);
  await courses.meet(asker, asker.name ?? asker.user);
  if (!staff && command.switchedBy && !settings[command.switchedBy]) return refuse(switchedOff(command.name));
  return { ...asker, staff };
}

/** What a course switches off is off in its students' direct messages too. A shell belongs to no course. */
async function admitAlone(
  { name, switchedBy }: Command,
  asker: Asker,
  store: OpenStore,
): Promise<Asker | Answer> {
  if (!switchedBy || asker.platform === 'cli') return asker;
  const { courses } = await store();
  for (const { course, settings } of await courses.without(asker.platform, switchedBy)) {
    if (await studiesIn({ ...asker, course }, settings, courses)) return refuse(switchedOffElsewhere(name));
  }
  return asker;
}

/** For a course other than the one asked in. Rights held elsewhere, as in a server of one's own, count for nothing. */
async function studiesIn(there: Asker, settings: CourseSettings, courses: Courses): Promise<boolean> {
  return !isStaff({ ...there, staff: false, roles: [] }, settings) && (await courses.knows(there));
}

export const digest = (text: string): string =>
  createHash('sha256').update(text).digest('base64url').slice(0, 22);

/** Equal for grammars that differ only in names and order. The first is of the whole grammar. */
export const fingerprintsOf = (grammar: Grammar): string[] => shapesOf(grammar).map(digest);

/**
 * A refusal to give in the place of an answer about these grammars, if one is under an open quiz.
 * It is asked as each reply goes out, so the answer itself can still be shared and cached.
 */
export async function guard(
  fingerprints: readonly string[],
  asker: Asker,
  store: Store,
): Promise<Answer | undefined> {
  for (const { course, author, number } of await store.quizzes.openOn(
    asker.platform,
    fingerprints,
    Date.now(),
  )) {
    const there = { ...asker, course };
    const settings = await store.courses.settings(there);
    if (!settings.guard || asker.user === author) continue;
    if (course === asker.course) {
      if (!isStaff(asker, settings)) return refuse(underQuiz(number));
    } else if (await studiesIn(there, settings, store.courses)) {
      return refuse(underQuiz(undefined));
    }
  }
  return undefined;
}
