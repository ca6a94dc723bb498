import { distance } from '../../../../math/wrap';
import { roleOf } from '../../../entities/structure';
import type { Input } from '../../../input';
import { isActing } from '../../../input';
import { flyingShips } from '../../../systems/places';
import { hurtWard } from '../../../systems/structures';
import { ticks } from '../../../time';
import type { Flight } from '../field/flight';
import { announce } from '../state';

// Ticks of neglect after which a sector cannot be won. Enemies come to the ships, so a station or a convoy would
// otherwise be safest left alone, and stray rocks would wear down even a boss in the end.

const NEGLECT_LIMIT = ticks(15);
const GUARDING = 50;
/** A ward that is left unguarded loses this share of its full health every so many ticks. */
const BOARDING = { share: 0.025, every: ticks(1) };

/** Counts the ticks since a player last acted (near a ward, if there is one). Returns whether that is too long. */
export function trackNeglect({ run, state: { scene } }: Flight, inputs: readonly Input[]): boolean {
  const wards = run.structures.filter((structure) => roleOf(structure) === 'ward' && !structure.body.removed);
  const isAttended = flyingShips(run).some(
    ({ player, body }) =>
      isActing(inputs[player]) &&
      (wards.length === 0 || wards.some((ward) => distance(ward.body.position, body.position, run.arena) < GUARDING)),
  );
  scene.neglect = isAttended ? 0 : scene.neglect + 1;
  if (scene.neglect === NEGLECT_LIMIT && wards.length > 0) announce(run, { id: 'unguarded', goal: scene.goal });
  if (scene.neglect > NEGLECT_LIMIT && scene.neglect % BOARDING.every === 0)
    for (const ward of wards) hurtWard(run, ward, Math.ceil(ward.maxHealth * BOARDING.share));
  return scene.neglect >= NEGLECT_LIMIT;
}
