import { IDLE } from '../../src/game/input';
import { botInput } from '../../src/game/modes/brawl/bots';
import { Senses } from '../../src/game/modes/brawl/bots/senses';
import { SKILLS } from '../../src/game/modes/brawl/bots/skills';
import { keysFor, towards } from '../../src/game/modes/brawl/bots/steering';
import { threatTo } from '../../src/game/modes/brawl/flights';
import { PAUSE } from '../../src/game/modes/brawl/rounds';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';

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
