import { isCraft } from '../../entities/enemy';
import type { Input } from '../../input';
import type { ReadonlyRun } from '../../readonly-run';
import { leadShip, nearest } from '../../systems/places';
import { ticks } from '../../time';
import type { ExpeditionState, ReadonlyExpeditionState } from './state';

interface Lesson {
  id: string;
  /** Whether now is the moment for the lesson. From `LATE_WAVE` on, it is given regardless. */
  needed(run: ReadonlyRun): boolean;
  done(input: Input): boolean;
}

/** The fight waits for this many lessons. */
const BASICS = 3;
const SHORTEST = ticks(1.2);
const LONGEST = ticks(8);
const LATE_WAVE = 4;
const CLOSE_ROCK = 15;
const CROWD = 10;
const DAMAGED_SHARE = 0.7;

const always = (): boolean => true;

/** A save holds indices into this list, so a new lesson goes at the end. */
const LESSONS = [
  { id: 'turn', needed: always, done: (input) => input.turn !== 0 },
  { id: 'thrust', needed: always, done: (input) => input.thrust !== 0 },
  { id: 'fire', needed: always, done: (input) => input.fire },
  {
    id: 'shield',
    needed: (run) => nearest(run, run.rocks, { to: leadShip(run).body.position, within: CLOSE_ROCK }) !== undefined,
    done: (input) => input.shield,
  },
  { id: 'coins', needed: (run) => run.pickups.length > 0, done: () => false },
  { id: 'hyperspace', needed: (run) => run.enemies.some(isCraft), done: (input) => input.hyperspace },
  { id: 'bomb', needed: (run) => run.enemies.length > CROWD, done: (input) => input.bomb },
  {
    id: 'repair',
    needed: (run) => run.ships.some((ship) => ship.health < ship.maxHealth * DAMAGED_SHARE),
    done: (input) => input.repair,
  },
] as const satisfies readonly Lesson[];

export type LessonId = (typeof LESSONS)[number]['id'];
export const ALL_LESSONS: readonly number[] = LESSONS.map((_, at) => at);

export function currentLesson({
  lessons,
  lessonTicks,
}: ReadonlyExpeditionState): (Lesson & { id: LessonId }) | undefined {
  return lessonTicks > 0 ? LESSONS[lessons[0]] : undefined;
}

export function isLearningBasics(state: ExpeditionState): boolean {
  return state.lessons.some((lesson) => lesson < BASICS);
}

export function endLessons(state: ExpeditionState): void {
  state.lessons = [];
  state.lessonTicks = 0;
}

export function teach(run: ReadonlyRun, state: ExpeditionState, inputs: readonly Input[]): void {
  const lesson = currentLesson(state);
  if (lesson) {
    state.lessonTicks++;
    // A lesson that is done stays only long enough to have been read.
    if (inputs.some(lesson.done)) state.lessonTicks = Math.max(state.lessonTicks, LONGEST - SHORTEST);
    if (state.lessonTicks < LONGEST) return;
    state.lessons = state.lessons.slice(1);
    state.lessonTicks = 0;
    return;
  }
  const due = state.lessons.find((at) => LESSONS[at]?.needed(run) || state.scene.peaks >= LATE_WAVE);
  if (due === undefined) return;
  state.lessons = [due, ...state.lessons.filter((at) => at !== due)];
  state.lessonTicks = 1;
}
