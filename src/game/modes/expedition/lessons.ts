import type { Action } from '../../../schema/actions';
import type { Input } from '../../input';
import type { Run } from '../../run';
import { nearest } from '../../systems/places';
import { ticks } from '../../time';
import type { ExpeditionState } from './state';

interface Lesson {
  text: string;
  controls: Action[];
  /** The moment for it. Any that has not come by the sector's later waves is given then. */
  needed(run: Run): boolean;
  done(input: Input): boolean;
}

const always = (): boolean => true;
const rockWithin = (run: Run, range: number): boolean =>
  nearest(run, run.ships[0].body.position, run.rocks, range) !== undefined;

const LESSONS: readonly Lesson[] = [
  { text: 'Turn', controls: ['left', 'right'], needed: always, done: (input) => input.turn !== 0 },
  {
    text: 'Thrust, and reverse to slow down',
    controls: ['forward', 'reverse'],
    needed: always,
    done: (input) => input.thrust !== 0,
  },
  { text: 'Fire. Hold to keep firing', controls: ['fire'], needed: always, done: (input) => input.fire },
  {
    text: 'Hold the shield to bounce off rocks',
    controls: ['shield'],
    needed: (run) => rockWithin(run, 15),
    done: (input) => input.shield,
  },
  { text: 'Fly near coins to pull them in', controls: [], needed: (run) => run.pickups.length > 0, done: () => false },
  {
    text: 'Hyperspace jumps you out of trouble',
    controls: ['hyperspace'],
    needed: (run) => run.enemies.length > 0,
    done: (input) => input.hyperspace,
  },
  {
    text: 'Crowded? Use a bomb',
    controls: ['bomb'],
    needed: (run) => run.rocks.length > 11,
    done: (input) => input.bomb,
  },
  {
    text: 'A repair kit mends a damaged hull',
    controls: ['repair'],
    needed: (run) => run.ships.some((ship) => ship.health < ship.maxHealth * 0.7),
    done: (input) => input.repair,
  },
];

export const ALL_LESSONS: readonly number[] = LESSONS.map((_, at) => at);
const BASICS = 3;
const SHORTEST = ticks(1.2);
const LONGEST = ticks(8);
const LATE_WAVE = 4;

export function currentLesson({ lessons, lessonTicks }: ExpeditionState): Lesson | undefined {
  return lessonTicks > 0 ? LESSONS[lessons[0]] : undefined;
}

/** The rocks wait until the player has turned, flown and fired. */
export function isLearningBasics(state: ExpeditionState): boolean {
  return state.lessons.some((lesson) => lesson < BASICS);
}

export function teach(run: Run, state: ExpeditionState, inputs: readonly Input[]): void {
  const lesson = currentLesson(state);
  if (lesson) {
    state.lessonTicks++;
    // Once it is done, it stays only long enough to have been read.
    if (inputs.some(lesson.done)) state.lessonTicks = Math.max(state.lessonTicks, LONGEST - SHORTEST);
    if (state.lessonTicks >= LONGEST) Object.assign(state, { lessons: state.lessons.slice(1), lessonTicks: 0 });
    return;
  }
  const due = state.lessons.find((at) => LESSONS[at]?.needed(run) || state.tally >= LATE_WAVE);
  if (due !== undefined)
    Object.assign(state, { lessons: [due, ...state.lessons.filter((at) => at !== due)], lessonTicks: 1 });
}
