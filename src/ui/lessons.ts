import { isTeaching } from '../modes';
import type { Services } from '../shell/services';

export function hasLessons({ runner, tetherLesson }: Services): boolean {
  return isTeaching(runner.session.run) || tetherLesson.isDue(runner.session);
}

/** The mode's own, and the tether's. */
export function skipLessons({ runner, tetherLesson }: Services): void {
  if (tetherLesson.isDue(runner.session)) tetherLesson.finish();
  if (isTeaching(runner.session.run)) runner.choose('skip-lessons');
}
