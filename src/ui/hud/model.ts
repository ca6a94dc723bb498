import type { ReadonlyShip } from '../../game/entities/ship';
import { MODES, modeOf } from '../../game/modes';
import { ticks } from '../../game/time';
import { briefingOf } from '../../modes';
import type { Briefing } from '../../modes/text';
import type { SessionDriver } from '../../shell/drivers/driver';
import type { Session } from '../../shell/session';
import { t } from '../../text';
import { rankLabels } from '../rank-labels';

export interface ShipModel {
  player: number;
  name: string;
  /** Which set of keys steers the ship, where this screen's players share the keyboard. */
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
  /** The ships flown from this screen come first. */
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

/** The run on show. Online, it is predicted, and so ahead of the session's own run. */
type ShownRun = Pick<SessionDriver, 'viewpoint' | 'nameOf'>;

const coarse = (share: number): number => Math.round(share * 40) / 40;

function shipModel({ viewpoint, nameOf }: ShownRun, ship: ReadonlyShip): ShipModel {
  const { run } = viewpoint;
  const { jumpRecharge, shieldSeconds } = run.mode.rules.shipSpec(run, ship);
  // A partner on another screen has their own meters there, and here only their health matters.
  const isOwn = viewpoint.owns(ship.player);
  const charge = ship.status === 'jumping' ? 0 : 1 - ship.jumpRecharge / ticks(jumpRecharge);
  return {
    player: ship.player,
    name: nameOf?.(ship.player) ?? t('Player {number}', { number: ship.player + 1 }),
    seat: viewpoint.isShared && isOwn ? viewpoint.ships.indexOf(ship) : undefined,
    lives: ship.lives,
    health: ship.maxHealth > 1 ? coarse(ship.health / ship.maxHealth) : null,
    healthPoints: ship.health,
    shield: isOwn && shieldSeconds > 0 ? coarse(ship.shield) : null,
    jump: isOwn && jumpRecharge > 0 ? coarse(charge) : null,
  };
}

export function hudModel({ clock, ranked, mark, ghost, slot }: Session, shown: ShownRun, best: number): HudModel {
  const { viewpoint } = shown;
  const { run } = viewpoint;
  const briefing = briefingOf(run);
  return {
    score: run.score,
    best: ranked ? Math.max(best, run.score) : best,
    wave: run.wave,
    race: ghost && { name: ghost.name, lead: run.score - (run.over ? ghost.finalScore : ghost.scoreAt(run.tick)) },
    ships: [...new Set([...viewpoint.ships, ...run.ships])].map((ship) => shipModel(shown, ship)),
    opening: run.tick < ticks(12),
    waiting: clock === 'waiting',
    rankLabels: slot ? rankLabels({ ranked, mark }) : [],
    briefResult: run.over && MODES[modeOf(run)].restartsItself === true,
    briefing: briefing && { ...briefing, progress: Math.ceil(briefing.progress * 200) / 200 },
  };
}
