// Before a first match: hook a rock, throw it, catch one, and stop one with the shield. Nobody can be wrecked meanwhile.

import type { Ship } from '../../entities/ship';
import { emit } from '../../events';
import type { Input } from '../../input';
import { hurl, motionOf } from '../../systems/bodies';
import { openChain } from '../../systems/chains';
import { bearing, polar } from '../../systems/places';
import { addRock } from '../../systems/spawn';
import { ticks } from '../../time';
import { drop } from './flights';
import { beginRound, layOut, serveRock } from './rounds';
import type { BrawlState } from './state';
import { areRivals, LESSON_STEPS } from './state';
import { crumble } from './supply';
import type { BrawlRun } from './tuning';

/** Ticks after which an unfinished step is skipped. */
const STEP_TIMEOUTS = { hook: ticks(10), throw: ticks(10), catch: ticks(13), shield: ticks(10) };
/** The coach lobs no more often than a shield recharges. The first lob comes once the pupil's own rock has landed. */
const LOB = { first: ticks(2), gap: ticks(3.8), speed: 22, flight: ticks(3) };
/** After the last step, there is this long to see the rock bounce off. */
const AFTERMATH = ticks(1);
const DONE_BY = { hook: 'hooked', throw: 'thrown', catch: 'caught', shield: 'shieldStruck' } as const;

export function beginLesson(run: BrawlRun, state: BrawlState): void {
  layOut(run, state);
  serveRock(run, run.ships[0]);
}

function lobAt(run: BrawlRun, state: BrawlState, pupil: Ship): void {
  const coach = run.ships.find(({ player }) => areRivals(state, player, pupil.player));
  if (!coach) return;
  // A ship that has a load cannot catch.
  drop(run, pupil);
  for (const rock of run.rocks) crumble(run, rock);
  const angle = bearing(run, coach.body.position, pupil.body.position);
  const rock = addRock(run, { kind: 'stone', size: 1, at: coach.body.position, velocity: polar(angle, LOB.speed) });
  hurl(rock, openChain(run, { player: coach.player, load: rock.id, life: LOB.flight }), LOB.flight);
  state.flights.push({ rock: rock.id, since: run.tick, returns: 0, from: null });
  emit(run, { type: 'thrown', player: coach.player, ...motionOf(rock) });
}

/** Advances the lesson at the end of a tick, after the clock has moved on. */
export function teach(run: BrawlRun, state: BrawlState, inputs: readonly Input[]): void {
  const step = LESSON_STEPS.at(state.lessonStep);
  const isUnderFire = step === 'catch' || step === 'shield';
  const [pupil] = run.ships;
  if (inputs.some(({ choice }) => choice === 'skip-lessons') || (!step && state.clock >= AFTERMATH))
    beginRound(run, state);
  else if (!step) return;
  else if (state.clock >= STEP_TIMEOUTS[step] || run.events.some(({ type }) => type === DONE_BY[step]))
    Object.assign(state, { lessonStep: state.lessonStep + 1, clock: 0 });
  else if (isUnderFire && state.clock % LOB.gap === LOB.first) lobAt(run, state, pupil);
  else if (!isUnderFire && run.rocks.length === 0) serveRock(run, pupil);
}
