import type { Size } from '../../../math/wrap';
import type { Contact } from '../../../physics/contacts';
import type { Entity, ReadonlyEntity } from '../../entities';
import type { Enemy } from '../../entities/enemy';
import type { Rock } from '../../entities/rock';
import type { ReadonlyShip, Ship } from '../../entities/ship';
import type { ShipSpec } from '../../entities/ship-spec';
import type { Input } from '../../input';
import { IDLE } from '../../input';
import { moveFixtures } from '../../levels/motion';
import type { ModeRules } from '../../run';
import { addShips } from '../../systems/lives';
import { SEAT_CHOICES } from '../seats';
import { botInput } from './bots';
import { SKILLS } from './bots/skills';
import { timeTether } from './catch-timing';
import { resolveContact, updateCollisionFilters } from './contacts';
import { flyGhost, isGhost } from './ghosts';
import { applyForces, burn, ringRadius } from './hazards';
import { recordKill, survives } from './kills';
import { beginLesson, teach } from './lesson';
import { cutRopes, tangleRopes } from './ropes';
import { advanceRound, beginRound } from './rounds';
import type { BrawlState } from './state';
import { arenaOf, handicapOf } from './state';
import { restock } from './supply';
import { BrawlTether } from './tether';
import { throwSpeed } from './throw-speed';
import type { BrawlRun, BrawlTuning, ReadonlyBrawlRun } from './tuning';
import { brawlSpec } from './tuning';
import { variantOf } from './variants';
import { keepWithinWalls } from './walls';

/** Two to four ships throw rocks at each other, in rounds of one life. */
export class Brawl implements ModeRules {
  readonly crashesScore = 'never';
  readonly hasFullDynamics = true;
  readonly planeSize: Size;
  readonly tether: BrawlTether;
  /** By seat. A spec is asked for many times in a frame, and changes only with the tuning. */
  private fitted: { tuning: object; specs: ShipSpec[] } | undefined;

  constructor(private readonly state: BrawlState) {
    // A copy, because the plane takes this object and resizes it.
    this.planeSize = { ...arenaOf(state).course.planeSize };
    this.tether = new BrawlTether(state);
  }

  isBot(player: number): boolean {
    return this.state.seats[player].isBot;
  }

  shipSpec({ tuning }: ReadonlyBrawlRun, { player }: ReadonlyShip): ShipSpec {
    if (this.fitted?.tuning !== tuning) this.fitted = { tuning, specs: this.specsFor(tuning) };
    return this.fitted.specs[player];
  }

  throwSpeed(run: ReadonlyBrawlRun, ship: ReadonlyShip, load: ReadonlyEntity): number {
    return throwSpeed(run, this.state, ship, load);
  }

  begin(run: BrawlRun): void {
    const { state } = this;
    addShips(run, { players: state.seats.length, lives: 1, health: 1 });
    if (state.phase === 'lesson') beginLesson(run, state);
    else beginRound(run, state);
  }

  steering(run: BrawlRun, inputs: readonly Input[]): Input[] {
    const { state } = this;
    // Every bot decides before anything has moved, so that none sees a tick sooner than another.
    const wanted = run.ships.map((ship) => {
      if (!this.isBot(ship.player)) return inputs[ship.player] ?? IDLE;
      return state.phase === 'fight' ? botInput(run, state, ship, SKILLS[state.level]) : IDLE;
    });
    const steered = run.ships.map((ship) => {
      const input = wanted[ship.player];
      if (isGhost(ship)) flyGhost(run, ship, state.phase === 'fight' ? input : IDLE);
      if (ship.status !== 'flying') return IDLE;
      if (state.phase === 'ready') return { ...IDLE, turn: input.turn };
      return { ...input, tether: timeTether(run, state, ship, input.tether) };
    });
    tangleRopes(run, steered);
    return steered;
  }

  beforeStep(run: BrawlRun): void {
    const { state } = this;
    this.tether.holdRivals(run);
    moveFixtures(run, arenaOf(state).course);
    updateCollisionFilters(run, state);
    if (state.phase !== 'ready') applyForces(run, state);
    else
      for (const { body } of [...run.ships, ...run.rocks])
        for (const motion of [body.force, body.velocity]) motion.setZero();
  }

  onContact(run: BrawlRun, contact: Contact<Entity>): void {
    resolveContact(run, this.state, contact);
  }

  afterStep(run: BrawlRun): void {
    const { state } = this;
    cutRopes(run, state);
    keepWithinWalls(run, state);
    burn(run, state);
    for (const seat of state.seats) {
      seat.flung = Math.max(0, seat.flung - 1);
      seat.pushed = Math.max(0, seat.pushed - 1);
    }
    state.flights = state.flights.filter(({ rock }) => run.rocks.some(({ id, hurled }) => id === rock && hurled > 0));
  }

  preventsWreck(_: BrawlRun, ship: Ship): boolean {
    return survives(this.state, ship);
  }

  /** The shared rules have just set off a volatile rock, and any ship that it has wrecked is not in the record yet. */
  onDestroyed(run: BrawlRun, _: Rock | Enemy, player: number | null): void {
    const { state } = this;
    for (const ship of run.ships)
      if (ship.status === 'out' && !state.kills.some(({ victim }) => victim === ship.player))
        recordKill(run, state, ship, { cause: 'blast', killer: player });
  }

  endTick(run: BrawlRun, inputs: readonly Input[]): void {
    const { state } = this;
    this.followSeats(inputs);
    state.clock++;
    if (state.phase === 'fight') restock(run, state, ringRadius(run, state));
    if (state.phase === 'lesson') teach(run, state, inputs);
    else advanceRound(run, state);
  }

  private specsFor(tuning: Readonly<BrawlTuning>): ShipSpec[] {
    const { state } = this;
    return state.seats.map((_, player) => brawlSpec(tuning, variantOf(state), handicapOf(state, player)));
  }

  /** A bot takes over at once from a player who leaves. A newcomer waits for the next fight. */
  private followSeats(inputs: readonly Input[]): void {
    const { seats, phase } = this.state;
    for (const [player, seat] of seats.entries()) {
      const choice = inputs[player]?.choice;
      if (choice === SEAT_CHOICES.leave) Object.assign(seat, { isBot: true, isClaimed: false });
      else if (choice !== SEAT_CHOICES.take || !seat.isBot) continue;
      else if (phase === 'ready') seat.isBot = false;
      else seat.isClaimed = true;
    }
  }
}
