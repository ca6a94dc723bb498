import { IDLE } from '../../src/game/input';
import { botInput } from '../../src/game/modes/brawl/bots';
import { Senses } from '../../src/game/modes/brawl/bots/senses';
import { SKILLS } from '../../src/game/modes/brawl/bots/skills';
import { keysFor, towards } from '../../src/game/modes/brawl/bots/steering';
import { threatTo } from '../../src/game/modes/brawl/flights';
import { COUNTDOWN, PAUSE } from '../../src/game/modes/brawl/rounds';
import { startRun } from '../../src/game/start';
import { hurl } from '../../src/game/systems/bodies';
import { openChain } from '../../src/game/systems/chains';
import { beyond } from '../../src/game/systems/places';
import { addRock } from '../../src/game/systems/spawn';
import { FLIGHT } from '../../src/game/tether/grip';
import { tick } from '../../src/game/tick';
import { clear, hold } from './game';

/** A pilot for one ship: the bot of a level, perhaps with some of its skill changed. */
export function bot(level, changes = {}) {
  const skill = { ...SKILLS[level], ...changes };
  return (run, ship) => botInput(run, run.mode.state, ship, skill);
}

/** It never attacks. It runs from the nearest rival, and dodges and shields as the best bot does. */
export function coward(run, ship) {
  const { state } = run.mode;
  const skill = { ...SKILLS.ace, usesTether: false };
  const senses = new Senses(run, state, ship, skill);
  const [rival] = senses.rivals;
  if (!rival || ship.status !== 'flying') return IDLE;
  if (state.seats[ship.player].flung > 0 || threatTo(run, state, ship, skill.reaction))
    return { ...botInput(run, state, ship, skill), fire: false };
  // Away and a little to one side, so that it runs along a wall and not into a corner.
  const away = { x: -rival.x - rival.y * 0.6, y: -rival.y + rival.x * 0.6 };
  return { ...IDLE, ...keysFor(senses, { velocity: towards(away, rival.distance < 45 ? 21 : 0) }) };
}

/** Whole matches, one seed after another, until there are so many rounds. Each has its winner, its length and its kills. */
export function playRounds(pilots, count, { seed = 1, tuning, ...options } = {}) {
  const rounds = [];
  for (let match = 0; rounds.length < count; match++) {
    const run = startRun({ mode: 'brawl', seed: seed * 1000 + match, players: pilots.length, ...options }, tuning);
    const { state } = run.mode;
    let events = {};
    while (!run.over && rounds.length < count) {
      // Nothing in the pause after a round can change the next.
      if (state.phase === 'over') state.clock = PAUSE.whole;
      tick(
        run,
        run.ships.map((ship) => (state.phase === 'fight' ? pilots[ship.player](run, ship) : IDLE)),
      );
      for (const { type } of run.events) events[type] = (events[type] ?? 0) + 1;
      if (!events.roundEnded) continue;
      rounds.push({ ...state.history.at(-1), kills: state.kills, events });
      events = {};
    }
  }
  return rounds;
}

export const shareOf = (list, is) => (100 * list.filter(is).length) / list.length;
export const winShare = (rounds, player = 0) => shareOf(rounds, ({ winner }) => winner === player);

/** A fight that has just begun, with nothing in the arena but its terrain. Ships 0 and 1 face each other, 26 units apart. */
export function duel({ tuning, ...options } = {}) {
  const run = startRun({ mode: 'brawl', seed: 1, players: 2, arena: 'minefield', ...options }, tuning);
  hold(run, COUNTDOWN);
  clear(run);
  for (const ship of run.ships) {
    ship.body.place(
      ...[
        [-13, 0],
        [13, 0],
        [-40, 22],
        [40, 22],
      ][ship.player],
    );
    Object.assign(ship, { angle: ship.player % 2 ? Math.PI : 0, mark: 0 });
  }
  return run;
}

/** Ticks with each ship's controls held, or given by a function. No new rock is let in. Returns the events. */
export function fight(run, count, ...controls) {
  const events = [];
  for (let at = 0; at < count; at++) {
    tick(
      run,
      run.ships.map(({ player }) => ({
        ...IDLE,
        ...(controls[player]?.call ? controls[player](at) : controls[player]),
      })),
    );
    events.push(...run.events);
    if (run.events.some(({ type }) => type === 'warped')) clear(run, run.rocks.slice(-1));
  }
  return events;
}

export function fightUntil(run, isDone, ...controls) {
  for (let left = 5000; left > 0; left--) if (isDone(fight(run, 1, ...controls))) return run;
  throw new Error(`It never came about that ${isDone}`);
}

/** Puts a rock off a ship's nose, and has the ship hook it and wind it up. */
export function arm(run, player, { size = 1, kind = 'stone', ticks = 60, others = [] } = {}) {
  const { body, angle } = run.ships[player];
  const load = addRock(run, { kind, size, at: beyond(body.position, angle, 6) });
  fight(run, ticks, ...Object.assign([...others], { [player]: { tether: true } }));
  return load;
}

/** A rock that is already in flight, as if that player had just thrown it. */
export function thrownBy(run, player, [x, y], [vx, vy], { size = 1, kind = 'stone', returns = 0 } = {}) {
  const made = addRock(run, { kind, size, at: { x, y }, velocity: { x: vx, y: vy } });
  hurl(made, openChain(run, { player, load: made.id, life: FLIGHT }), FLIGHT);
  run.mode.state.flights.push({ rock: made.id, since: run.tick, returns, from: null });
  return made;
}

export const killsIn = (run) => run.mode.state.kills.map(({ victim, killer, cause }) => [victim, killer, cause]);
