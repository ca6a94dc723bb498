import type { ReadonlyEntity } from '../entities';
import type { ReadonlyShip } from '../entities/ship';

interface Lists<R, E, S> {
  rocks: readonly R[];
  enemies: readonly E[];
  structures: readonly S[];
}

/** A binary search: each list is sorted by id. */
function search<T extends ReadonlyEntity>(list: readonly T[], id: number): T | undefined {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (list[middle].id < id) low = middle + 1;
    else high = middle;
  }
  return list[low]?.id === id && !list[low].body.removed ? list[low] : undefined;
}

/** The rock, enemy or structure with an id, if it is still there. */
export function solidById<R extends ReadonlyEntity, E extends ReadonlyEntity, S extends ReadonlyEntity>(
  { rocks, enemies, structures }: Lists<R, E, S>,
  id: number,
): R | E | S | undefined {
  return id === 0 ? undefined : (search(rocks, id) ?? search(enemies, id) ?? search(structures, id));
}

/** Finds what a tether can hold or mark by its id: a rock, an enemy, a structure or a ship in flight. */
export function hookableById<
  R extends ReadonlyEntity,
  E extends ReadonlyEntity,
  S extends ReadonlyEntity,
  P extends ReadonlyShip,
>(run: Lists<R, E, S> & { ships: readonly P[] }, id: number): R | E | S | P | undefined {
  return id === 0
    ? undefined
    : (solidById(run, id) ?? run.ships.find((ship) => ship.id === id && ship.status === 'flying'));
}
