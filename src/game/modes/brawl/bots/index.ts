import type { ReadonlyShip } from '../../../entities/ship';
import { isCarrying } from '../../../entities/ship';
import type { Input } from '../../../input';
import { IDLE } from '../../../input';
import { ticks } from '../../../time';
import { flightOf, threatTo } from '../flights';
import type { ReadonlyBrawlState } from '../state';
import type { ReadonlyBrawlRun } from '../tuning';
import { attackWithLoad, gunfight, seekRock } from './attack';
import { defend, shieldsAgainstSwing, struggle } from './defence';
import { Senses } from './senses';
import type { Skill } from './skills';

/** A bot's attention lapses in spells of this many ticks. */
const SPELL = ticks(0.3);
const LAPSE_SALT = 20;

function decide(senses: Senses): Partial<Input> {
  const { run, state, ship, skill, rivals } = senses;
  const [rival] = rivals;
  if (!rival || (state.phase === 'fight' && state.clock < skill.reaction)) return {};
  if (ship.status !== 'flying') return gunfight(senses, rival);
  if (state.seats[ship.player].flung > 0) return struggle(senses);
  const threat = threatTo(run, state, ship, skill.reaction);
  if (threat) return defend(senses, threat);
  if (senses.periodicRoll(SPELL, LAPSE_SALT) < skill.lapses && !(ship.grip && flightOf(state, ship.grip.target)))
    return { thrust: Math.round(ship.thrust) + 0, tether: isCarrying(ship) };
  const shield = shieldsAgainstSwing(senses);
  if (!skill.usesTether) return { ...gunfight(senses, rival), shield };
  return { ...(ship.grip ? attackWithLoad(senses, rival, ship.grip) : seekRock(senses, rival)), shield };
}

/** A bot's input for the next tick. It depends on the run alone, so it is the same in any browser or after a rewind. */
export function botInput(
  run: ReadonlyBrawlRun,
  state: ReadonlyBrawlState,
  ship: ReadonlyShip,
  skill: Readonly<Skill>,
): Input {
  return { ...IDLE, ...decide(new Senses(run, state, ship, skill)) };
}
