import type { Random } from '../../../math/random';
import type { DeepReadonly } from '../../../schema/tables';
import { namesOf } from '../../../schema/tables';
import { FIRST_SECTOR, SECTORS, STOPS, STOPS_PER_REGION } from './sectors';
import type { ExpeditionState, Stop } from './state';

const LANES = [0, 1, 2];

const PAY = { base: 25, perThreat: 15, perRegion: 10 };
/** What the hardest choice of each of a region's columns offers. */
const BEST_REWARDS = ['coins', 'upgrade', 'relic', 'coins'] as const;

/** What any sector pays on success, beside its own reward. */
export function payFor({ sector, threat, reward }: DeepReadonly<Stop>): number {
  return (PAY.base + PAY.perThreat * threat + PAY.perRegion * SECTORS[sector].region) * (reward === 'coins' ? 2 : 1);
}

function column(random: Random, step: number, before: readonly Stop[]): Stop[] {
  const region = Math.floor(step / STOPS_PER_REGION);
  const isBoss = step % STOPS_PER_REGION === STOPS_PER_REGION - 1;
  const names = namesOf(SECTORS).filter(
    (name) => SECTORS[name].region === region && (SECTORS[name].goal === 'boss') === isBoss && name !== FIRST_SECTOR,
  );
  if (step === 0) return [{ sector: FIRST_SECTOR, threat: 1, reward: 'coins', exits: [] }];
  if (isBoss) return [{ sector: names[0], threat: 3, reward: 'repair', exits: [] }];
  const sectors = random.shuffled(names.filter((name) => !before.some(({ sector }) => sector === name)));
  // The harder the sector, the better what it offers.
  const prize = (threat: number): Stop['reward'] => {
    if (threat < 3) return random.pick(threat === 1 ? ['repair', 'supplies'] : ['repair', 'coins', 'supplies']);
    return BEST_REWARDS[step % STOPS_PER_REGION];
  };
  return random
    .shuffled([1, 2, 3])
    .map((threat, lane) => ({ sector: sectors[lane], threat, reward: prize(threat), exits: [] }));
}

/** Every stop can be reached, and offers a choice wherever the next column has one. */
export function drawMap(random: Random): Stop[][] {
  const map: Stop[][] = [];
  while (map.length < STOPS) map.push(column(random, map.length, map.at(-1) ?? []));
  map.slice(0, -1).forEach((stops, step) => {
    stops.forEach((stop, lane) => {
      if (map[step + 1].length === 1) stop.exits = [0];
      else if (stops.length === 1) stop.exits = [...LANES];
      else
        stop.exits =
          lane === 1 ? random.pick([[0, 1], [1, 2], [...LANES]]) : LANES.filter((exit) => Math.abs(exit - lane) <= 1);
    });
  });
  return map;
}

/** A region has fewer sectors than stops. Once one has been flown, its later stops get others, so that no run flies one twice. */
export function avoidRepeats(random: Random, { map, route }: Pick<ExpeditionState, 'map' | 'route'>): void {
  const flown = route.map((lane, step) => map[step][lane].sector);
  for (const stops of map.slice(route.length)) {
    for (const stop of stops.filter(({ sector }) => flown.includes(sector))) {
      const taken = [FIRST_SECTOR, ...flown, ...stops.map(({ sector }) => sector)];
      const { region } = SECTORS[stop.sector];
      const fresh = namesOf(SECTORS).filter(
        (name) => SECTORS[name].region === region && SECTORS[name].goal !== 'boss' && !taken.includes(name),
      );
      if (fresh.length > 0) stop.sector = random.pick(fresh);
    }
  }
}
