import type { ReadonlyStructure, Structure } from '../entities/structure';
import { roleOf, STRUCTURE_KINDS } from '../entities/structure';
import { emit } from '../events';
import type { ReadonlyRun } from '../readonly-run';
import type { Run } from '../run';
import { decayPerTick } from '../time';
import { motionOf } from './bodies';
import { pull } from './gravity';

const CARGO_DECAY = decayPerTick(1.6);

export function updateStructures(run: Run): void {
  for (const { kind, body } of run.structures) {
    const { role, speed = 0 } = STRUCTURE_KINDS[kind];
    if (role === 'cargo') body.velocity.scale(CARGO_DECAY, body.velocity);
    else body.velocity.set(speed, 0, 0);
    body.angularVelocity.z *= role === 'cargo' ? CARGO_DECAY : 0;
    if (role === 'well') pull(run, body.position, { strength: 1 });
  }
}

export function hurtWard(run: Run, ward: Structure, damage: number): void {
  ward.health = Math.max(0, ward.health - damage);
  const { x, y } = ward.body.position;
  emit(run, { type: 'dented', id: ward.id, harmed: true, x, y });
  if (ward.health > 0) return;
  run.plane.remove(ward.body);
  emit(run, { type: 'wardDestroyed', kind: ward.kind, ...motionOf(ward) });
}

export function wardsOf(run: ReadonlyRun): ReadonlyStructure[] {
  return run.structures.filter((structure) => roleOf(structure) === 'ward');
}
