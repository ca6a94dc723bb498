import { TAU } from '../../../../math/trig';
import type { CraftName } from '../../../enemies';
import { LARGE } from '../../../entities/rock';
import { warnOfComets } from '../../../systems/comets';
import { beyond, distanceToShip, polar } from '../../../systems/places';
import { addRock } from '../../../systems/spawn';
import type { SetPieceName } from '../sectors';
import type { Flight } from './flight';
import { aheadOf, approachTo, clearOfShips, someShip, spotNear } from './flight';
import { sendFormation } from './formations';
import { moorRocks } from './rocks';

const SWARM = 40;
const AVALANCHE = { out: 54, across: 9, deep: 3, gap: 8.5, speed: 12 };
const POWDER = { radius: 25, count: 14 };
const ROGUE = { out: 58, speed: 13, escort: 10, ring: 16 };

/** A set piece of `sides` formations, evenly spaced round the ship. */
const fromAllSides =
  (kind: CraftName, sides: number, count: number) =>
  ({ run }: Flight): void => {
    const first = run.random.spread(Math.PI);
    for (let side = 0; side < sides; side++) sendFormation(run, kind, { count, from: first + (side * TAU) / sides });
  };

/** Set pieces made of rocks also bring fighters, so that there is something to throw the rocks at. */
const escort = ({ run }: Flight): void => sendFormation(run, 'fighter', { count: 5 });

export const SET_PIECES: Record<SetPieceName, (flight: Flight) => void> = {
  wing: fromAllSides('fighter', 3, 4),
  swarm: ({ run }) => sendFormation(run, 'mite', { count: SWARM }),
  minefield: fromAllSides('mine', 12, 1),
  pack: fromAllSides('hunter', 8, 1),
  crossfire: fromAllSides('sniper', 5, 1),
  nest: fromAllSides('serpent', 3, 1),
  slingers: fromAllSides('tug', 4, 1),
  phalanx({ run }) {
    const from = approachTo(run, someShip(run));
    sendFormation(run, 'bearer', { count: 5, from });
    sendFormation(run, 'mite', { count: 12, from });
  },
  comets({ run, state }) {
    warnOfComets(run, state.scene, someShip(run), 5);
    sendFormation(run, 'mite', { count: 10 });
  },
  avalanche(flight) {
    const { run, sector } = flight;
    const { out, across, deep, gap, speed } = AVALANCHE;
    const ship = someShip(run);
    const angle = approachTo(run, ship);
    for (let nth = 0; nth < across * deep; nth++) {
      const [row, aside] = [Math.floor(nth / across), (nth % across) - (across - 1) / 2];
      const at = beyond(beyond(ship.body.position, angle, out + row * gap), angle + TAU / 4, (aside + row / 2) * gap);
      addRock(run, {
        kind: run.random.pick(sector.rocks),
        size: 2 - Number(nth % 3 === 0),
        at: clearOfShips(run, at, angle),
        velocity: polar(angle, -speed),
      });
    }
    escort(flight);
  },
  powder(flight) {
    const middle = aheadOf(someShip(flight.run));
    for (let nth = 0; nth < POWDER.count; nth++) {
      const at = beyond(middle, (nth * TAU) / POWDER.count, POWDER.radius);
      if (distanceToShip(flight.run, at) > POWDER.radius / 2)
        addRock(flight.run, { kind: 'volatile', size: LARGE, at });
    }
    fromAllSides('mite', 3, 7)(flight);
  },
  motherlode(flight) {
    const { run } = flight;
    moorRocks(run, spotNear(run, someShip(run), { out: 34, room: 16 }), {
      kinds: ['ore', 'ore', 'volatile'],
      count: 8,
      from: 0,
    });
    escort(flight);
  },
  rogue(flight) {
    const { run } = flight;
    const ship = someShip(run);
    const angle = approachTo(run, ship);
    const at = clearOfShips(run, beyond(ship.body.position, angle, ROGUE.out), angle, ROGUE.ring);
    const velocity = polar(angle, -ROGUE.speed);
    addRock(run, { kind: 'giant', size: LARGE, at, velocity });
    for (let nth = 0; nth < ROGUE.escort; nth++)
      addRock(run, { kind: 'volatile', size: 1, at: beyond(at, (nth * TAU) / ROGUE.escort, ROGUE.ring), velocity });
    escort(flight);
  },
};
