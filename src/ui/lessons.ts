import { isTeaching } from '../modes';
import type { Services } from './context';

export function hasLessons({ app, tetherLesson }: Services): boolean {
  return isTeaching(app.session.run) || tetherLesson.isDue(app.session);
}

/** The mode's own, and the tether's. */
export function skipLessons({ app, tetherLesson }: Services): void {
  if (tetherLesson.isDue(app.session)) tetherLesson.finish();
  if (isTeaching(app.session.run)) app.choose('skip-lessons');
  app.changed();
}
