import type { ReadonlyOf } from '../entities/embodied';
import type { Structure } from '../entities/structure';
import type { ReadonlyRun } from '../readonly-run';
import type { Run } from '../run';
import { motionOf } from './bodies';
import { pull } from './gravity';

export function workStructures(run: Run): void {
  for (const { kind, body } of run.structures) {
    body.velocity.set(0, 0, 0);
    if (kind === 'well') pull(run, body.position, 1);
  }
}

export function hurtStation(run: Run, station: Structure, damage: number): void {
  station.health = Math.max(0, station.health - damage);
  const { x, y } = station.body.position;
  run.events.push({ type: 'dented', id: station.id, harmed: true, x, y });
  if (station.health > 0) return;
  run.plane.remove(station.body);
  run.events.push({ type: 'stationDestroyed', ...motionOf(station) });
}

export function stationOf(run: ReadonlyRun): ReadonlyOf<Structure> | undefined {
  return run.structures.find(({ kind }) => kind === 'station');
}
