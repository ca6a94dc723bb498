import type { Structure } from '../entities';
import type { Run } from '../run';
import { pull } from './gravity';
import { motionOf } from './spawn';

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
