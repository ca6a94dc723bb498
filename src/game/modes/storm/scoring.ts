import { length } from '../../../math/trig';
import { offset } from '../../../math/wrap';
import { namesOf } from '../../../schema/tables';
import type { Entity } from '../../entities';
import { isThrownByPlayer } from '../../entities';
import type { Enemy } from '../../entities/enemy';
import type { Rock } from '../../entities/rock';
import { ROCK_KINDS } from '../../entities/rock';
import { emit } from '../../events';
import { chainById } from '../../systems/chains';
import { isExposed } from '../../systems/damage';
import { award } from '../../systems/scoring';
import { TICK_SECONDS } from '../../time';
import type { ActsState, Source } from './state';
import { multiplierOf, report, TOP_MULTIPLIER } from './state';
import type { StormRun } from './tuning';

/** Each kill in a chain is worth one rock more than the kill this many before it, up to so many rocks. */
const LINKS = { perStep: 3, max: 12, feedFrom: 10 };
/** A giant is worth this much more for each size; the Heart, so many giants. */
const GIANT = { perSize: 0.5, heart: 8 };
/** A rock has to pass within this of the hull, this fast, while the ship is really flying. A comet counts from further, and for more. */
const NEAR_MISS = { gap: 1.3, passing: 16, shipSpeed: 10, cometGap: 4, cometWorth: 6 };
export const MEDALS = { bronze: 150_000, silver: 500_000, gold: 1_200_000 };
export type Medal = keyof typeof MEDALS;

function pay(
  run: StormRun,
  state: ActsState,
  { source, points, at }: { source: Source; points: number; at: Entity },
): void {
  const paid = Math.round(points) * multiplierOf(state);
  award(run, paid, at);
  state.points[source] += paid;
  state.stake += Math.round(paid * run.tuning.stormBonusShare);
}

function stoke(run: StormRun, state: ActsState, gain: number): void {
  const before = multiplierOf(state);
  state.heat = Math.min(TOP_MULTIPLIER + 1, state.heat + gain);
  const multiplier = multiplierOf(state);
  state.bestMultiplier = Math.max(state.bestMultiplier, multiplier);
  if (multiplier > before) emit(run, { type: 'multiplied', multiplier });
}

export function scoreKill(run: StormRun, state: ActsState, target: Rock | Enemy): void {
  const { stormRockPoints, stormGiantPoints, stormGiantGain, stormLinkGain } = run.tuning;
  const chain = chainById(run, target.chain);
  if (!chain) {
    pay(run, state, { source: 'guns', points: stormRockPoints, at: target });
    return;
  }
  state.bestChain = Math.max(state.bestChain, chain.count);
  if (target.type === 'rock' && ROCK_KINDS[target.kind].giant) {
    const isHeart = target.id === state.heart;
    pay(run, state, {
      source: 'giants',
      points: stormGiantPoints * (isHeart ? GIANT.heart : 1 + target.size * GIANT.perSize),
      at: target,
    });
    stoke(run, state, stormGiantGain);
    state.giantsCracked++;
    state.heartCracked ||= isHeart;
    if (isHeart) report(run, { id: 'heartCracked' });
    return;
  }
  pay(run, state, {
    source: 'chains',
    points: stormRockPoints * Math.min(LINKS.max, Math.ceil(chain.count / LINKS.perStep)),
    at: target,
  });
  if (chain.count >= LINKS.feedFrom) stoke(run, state, stormLinkGain);
}

/** Runs after the step. A rock counts on the one tick on which it stops coming nearer, so no state is needed. */
export function scoreNearMisses(run: StormRun, state: ActsState): void {
  const [ship] = run.ships;
  const { position, velocity, radius } = ship.body;
  if (!isExposed(ship)) return;
  for (const rock of run.plane.near(position, radius + NEAR_MISS.cometGap)) {
    if (rock.type !== 'rock' || rock.body.removed || rock.body.lobes || isThrownByPlayer(rock)) continue;
    const isComet = rock.hurled > 0;
    const { x, y } = offset(position, rock.body.position, run.arena);
    const vx = rock.body.velocity.x - velocity.x;
    const vy = rock.body.velocity.y - velocity.y;
    const since = (x * vx + y * vy) / (vx * vx + vy * vy);
    const gap = length(x, y) - radius - rock.body.radius;
    const isNear = gap > 0 && gap < (isComet ? NEAR_MISS.cometGap : NEAR_MISS.gap);
    const isFast = length(vx, vy) > NEAR_MISS.passing && (isComet || velocity.length() > NEAR_MISS.shipSpeed);
    if (!(isNear && isFast && since >= 0 && since < TICK_SECONDS)) continue;
    const worth = isComet ? NEAR_MISS.cometWorth : 1;
    pay(run, state, { source: 'nearMisses', points: run.tuning.stormNearMissPoints * worth, at: ship });
    stoke(run, state, run.tuning.stormNearMissGain * worth);
    emit(run, { type: 'grazed', player: ship.player, x: position.x + x / 2, y: position.y + y / 2 });
  }
}

/** The multiplier fades. A hit takes part of it, and a wreck takes all of it and the act's bonus too. */
export function cool(run: StormRun, state: ActsState): void {
  const { stormHitKeeps, stormFading } = run.tuning;
  if (run.events.some(({ type }) => type === 'shipHurt')) state.heat *= stormHitKeeps;
  state.heat = Math.max(1, state.heat * (1 - stormFading * TICK_SECONDS));
  if (run.ships[0].status === 'flying') return;
  if (state.stake > 0 && run.ships[0].since === 0) report(run, { id: 'forfeit', points: state.stake });
  state.heat = 1;
  state.forfeited += state.stake;
  state.stake = 0;
}

export function payBonus(run: StormRun, state: ActsState): number {
  const bonus = state.stake;
  if (bonus > 0) award(run, bonus, run.ships[0]);
  state.points.bonuses += bonus;
  state.stake = 0;
  return bonus;
}

export function medalFor(score: number): Medal | undefined {
  return namesOf(MEDALS).findLast((medal) => score >= MEDALS[medal]);
}
