import type { Services } from './context';
import { briefingOf } from './modes';

export function hasLessons({ app, tetherLesson }: Services): boolean {
  return briefingOf(app.session.run)?.teaching === true || tetherLesson.isDue(app.session);
}

/** The mode's own, and the tether's. */
export function skipLessons({ app, tetherLesson }: Services): void {
  if (tetherLesson.isDue(app.session)) tetherLesson.finish();
  if (briefingOf(app.session.run)?.teaching) app.choose('skip-lessons');
  app.changed();
}
