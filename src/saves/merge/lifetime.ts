import { eachFigure, NO_LIFETIME } from '../model/profile';
import type { Lifetime, Profile } from '../model/schemas';

type Counted = Pick<Profile, 'createdAt' | 'lifetime' | 'lifetimeShares'>;

const total = (parts: readonly Lifetime[]): Lifetime =>
  eachFigure((figure) => parts.reduce((sum, part) => sum + part[figure], 0));
const greater = (one: Lifetime, other: Lifetime): Lifetime =>
  eachFigure((figure) => Math.max(one[figure], other[figure]));

/** What no copy has a share for was played under an earlier release, and is put down to the profile's origin. */
function allShares({ createdAt, lifetime, lifetimeShares = {} }: Counted): Record<string, Lifetime> {
  const shared = total(Object.values(lifetimeShares));
  const rest = eachFigure((figure) => Math.max(0, lifetime[figure] - shared[figure]));
  return { ...lifetimeShares, [createdAt]: total([lifetimeShares[createdAt] ?? NO_LIFETIME, rest]) };
}

/** A copy's share only grows, so the greater of two holds the other. `runs` are the recent ones of both, each once. */
export function mergeLifetimes(one: Counted, other: Counted, runs: Profile['recent']): Counted {
  const [createdAt] = [one.createdAt, other.createdAt].sort();
  const lifetimeShares = allShares(one);
  for (const [id, share] of Object.entries(allShares(other)))
    lifetimeShares[id] = greater(lifetimeShares[id] ?? NO_LIFETIME, share);
  // Copies that parted under an earlier release have only their recent runs to tell them apart.
  const listed = total(runs.map(({ tally, ticks }) => ({ ...tally, ticks, runs: 1 })));
  const lifetime = greater(total(Object.values(lifetimeShares)), listed);
  return { createdAt, lifetime, lifetimeShares: allShares({ createdAt, lifetime, lifetimeShares }) };
}
