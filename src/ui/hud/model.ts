import type { Session } from '../../app/session';
import type { ReadonlyShip } from '../../game/entities/ship';
import { MODES, modeOf } from '../../game/modes';
import { ticks } from '../../game/time';
import type { Viewpoint } from '../../game/viewpoint';
import { briefingOf } from '../modes';
import type { Briefing } from '../modes/text';
import { rankLabels } from '../parts/save-card';

export interface ShipModel {
  player: number;
  /** Which set of keys steers it, where this screen's players share the keyboard. */
  seat: number | undefined;
  lives: number;
  /** Each 0…1, or null for a ship that has no such thing. */
  health: number | null;
  shield: number | null;
  jump: number | null;
  healthPoints: number;
}

/** All that the HUD shows, coarse enough that it changes, and is drawn again, only when a player could tell. */
export interface HudModel {
  score: number;
  best: number;
  wave: number;
  /** This screen's come first. */
  ships: ShipModel[];
  briefing: Briefing | undefined;
  /** The first seconds, in which each co-op player is shown their keys. */
  opening: boolean;
  waiting: boolean;
  /** Empty for a run that is ranked. */
  rankLabels: string[];
  /** The result of a run that is about to restart by itself. */
  briefResult: boolean;
  /** The points over the ghost's at this moment of its run. */
  race: { name: string; lead: number } | undefined;
}

const coarse = (share: number): number => Math.round(share * 40) / 40;

function shipModel(viewpoint: Viewpoint, ship: ReadonlyShip): ShipModel {
  const { run } = viewpoint;
  const { jumpRecharge, shieldSeconds } = run.mode.rules.shipSpec(run, ship);
  const charge = ship.status === 'jumping' ? 0 : 1 - ship.jumpRecharge / ticks(jumpRecharge);
  return {
    player: ship.player,
    seat: viewpoint.isShared && viewpoint.owns(ship.player) ? viewpoint.ships.indexOf(ship) : undefined,
    lives: ship.lives,
    health: ship.maxHealth > 1 ? coarse(ship.health / ship.maxHealth) : null,
    healthPoints: ship.health,
    shield: shieldSeconds > 0 ? coarse(ship.shield) : null,
    jump: jumpRecharge > 0 ? coarse(charge) : null,
  };
}

export function hudModel({ run, viewpoint, clock, ranked, mark, ghost }: Session, best: number): HudModel {
  const briefing = briefingOf(run);
  return {
    score: run.score,
    best: ranked ? Math.max(best, run.score) : best,
    wave: run.wave,
    race: ghost && { name: ghost.name, lead: run.score - (run.over ? ghost.finalScore : ghost.scoreAt(run.tick)) },
    ships: [...new Set([...viewpoint.ships, ...run.ships])].map((ship) => shipModel(viewpoint, ship)),
    opening: run.tick < ticks(12),
    waiting: clock === 'waiting',
    rankLabels: rankLabels({ ranked, mark }),
    briefResult: run.over && MODES[modeOf(run)].restartsItself === true,
    briefing: briefing && { ...briefing, progress: Math.ceil(briefing.progress * 200) / 200 },
  };
}
