import type { REPAIRS } from '../../text/runs';
import { arenaFor } from '../arena';
import { ENEMIES } from '../enemies';
import { needsThrows } from '../entities/enemy';
import { ROCK_KINDS } from '../entities/rock';
import { MODE_IDS, MODES } from '../modes';
import type { Snapshot } from './schema';

/** Called for each repair, with the path of its field. */
export type RepairReport = (field: string, repair: keyof typeof REPAIRS, value?: string | number) => void;

function repairArena(saved: Snapshot, report: RepairReport): void {
  const { width, height } = saved.arena;
  const proper = MODES[saved.mode].arena?.(saved[saved.mode] ?? {}) ?? arenaFor(width / height);
  if (Math.abs(proper.width - width) + Math.abs(proper.height - height) < 1e-6) return;
  saved.arena = proper;
  report('arena', 'arenaSize');
}

function repairShips(saved: Snapshot, report: RepairReport): void {
  const isWaiting = saved.over || MODES[saved.mode].rules(saved[saved.mode] ?? {}).pendingChoice?.() !== undefined;
  saved.ships.forEach((ship, at) => {
    if (ship.status !== 'docked' || isWaiting) return;
    ship.status = 'flying';
    report(`ships.${at}.status`, 'noDock');
  });
}

/** Only a mode that has a tether has a way to crack what is armoured, and only a ship that has one can let go of it. */
function repairTether(saved: Snapshot, report: RepairReport): void {
  const { hasFullDynamics } = MODES[saved.mode].rules(saved[saved.mode] ?? {});
  saved.ships.forEach((ship, at) => {
    if (!ship.grip || (hasFullDynamics && ship.status === 'flying')) return;
    ship.grip = null;
    report(`ships.${at}.grip`, 'noTether');
  });
  saved.rocks.forEach((rock, at) => {
    if (hasFullDynamics || !ROCK_KINDS[rock.kind].isArmoured) return;
    rock.kind = 'stone';
    report(`rocks.${at}.kind`, 'unbreakableRock');
  });
  saved.enemies = saved.enemies.filter(({ kind }, at) => {
    if (hasFullDynamics || !needsThrows(ENEMIES[kind])) return true;
    report(`enemies.${at}`, 'unbreakableEnemy');
    return false;
  });
}

/** Rules follow a part to its owner, and an owner is safe while it has parts. */
function repairParts(saved: Snapshot, report: RepairReport): void {
  const canOwn = ({ kind }: { kind: string }): boolean => ENEMIES[kind].build === 'solid' && !ENEMIES[kind].isSegment;
  const owners = new Set(saved.enemies.filter(canOwn).map(({ id }) => id));
  saved.enemies.forEach((enemy, at) => {
    const { build, armour, isBoss } = ENEMIES[enemy.kind];
    const isPart = build === 'part' || (ENEMIES[enemy.kind].isSegment === true && enemy.parent !== 0);
    if (isPart ? !owners.has(enemy.parent) : enemy.parent !== 0) {
      enemy.parent = 0;
      report(`enemies.${at}.parent`, isPart ? 'orphanedPart' : 'notAPart');
    }
    const hasWeakPoint = saved.enemies.some(({ parent, kind }) => parent === enemy.id && ENEMIES[kind].conducts);
    if (isBoss && armour === 'always' && enemy.phase > 0 && enemy.dying === 0 && !hasWeakPoint)
      report(`enemies.${at}`, 'noWeakPoint', enemy.kind);
  });
}

function repairEntities(saved: Snapshot, report: RepairReport): void {
  const seen = new Set<number>();
  const lists = ['ships', 'enemies', 'rocks', 'shots', 'pickups', 'structures'] as const;
  const lastId = lists.flatMap((list): { id: number }[] => saved[list]).reduce((last, { id }) => Math.max(last, id), 0);
  for (const list of lists) {
    saved[list].forEach((entity, at) => {
      if (seen.has(entity.id)) {
        entity.id = Math.min(Number.MAX_SAFE_INTEGER, Math.max(saved.nextId, lastId + 1));
        saved.nextId = Math.min(Number.MAX_SAFE_INTEGER, entity.id + 1);
        report(`${list}.${at}.id`, 'repeatedId', entity.id);
      }
      seen.add(entity.id);
      if (!('health' in entity)) return;
      const limit = 'maxHealth' in entity ? entity.maxHealth : ROCK_KINDS[entity.kind].health[entity.size];
      if (entity.health <= limit) return;
      entity.health = limit;
      report(`${list}.${at}.health`, 'maxHealth' in entity ? 'aboveMaxHealth' : 'aboveRockHealth', limit);
    });
  }
}

/** Repairs what is valid field by field, but would do nothing, or leave a run that cannot be finished. */
export function repairSnapshot(saved: Snapshot, report: RepairReport): void {
  for (const other of MODE_IDS.filter((id) => id !== saved.mode && saved[id])) {
    delete saved[other];
    report(other, 'otherMode');
  }
  repairArena(saved, report);
  repairShips(saved, report);
  repairTether(saved, report);
  repairEntities(saved, report);
  repairParts(saved, report);
}
