import type { Point, Size } from '../../../math/wrap';
import type { Contact } from '../../../physics/contacts';
import { type Entity, isThrownByPlayer } from '../../entities';
import type { Enemy } from '../../entities/enemy';
import type { Rock } from '../../entities/rock';
import type { ReadonlyShip, Ship } from '../../entities/ship';
import { classicSpec, type ShipSpec } from '../../entities/ship-spec';
import { emit } from '../../events';
import { IDLE, type Input } from '../../input';
import { Course } from '../../levels/course';
import { LEVEL_LIMITS, SHIP_RADIUS } from '../../levels/level';
import { moveFixtures } from '../../levels/motion';
import { PIECES } from '../../levels/pieces';
import { leftIn } from '../../levels/pieces/goals';
import { COLORS } from '../../levels/pieces/painter';
import { signal } from '../../levels/pieces/piece-kind';
import type { ReadonlyRun } from '../../readonly-run';
import type { ModeRules, Run } from '../../run';
import { motionOf } from '../../systems/bodies';
import { chainById } from '../../systems/chains';
import { addShips } from '../../systems/lives';
import { solidById } from '../../systems/lookup';
import { endRun } from '../../systems/scoring';
import { markTargets } from '../../tether/marks';
import { ticks } from '../../time';
import type { Tuning } from '../../tuning';
import { resolveContact, updateCollisionFilters } from './contacts';
import { applyForces } from './forces';
import { medalFor, scoreFor, type TrickState } from './state';
import { isAmmunition, TrickTether } from './tether';

/** Slower and surer than the classic ship, so that a swing round an anchor outruns it, and with a gun that is no short cut. */
const HANDLING = { thrust: 40, reverse: 30, topSpeed: 22, coastHalfLife: 0.7 };
/** With a rock on its rope a ship soon comes to rest, so that an aim that is right stays right. */
const AIMING_HALF_LIFE = 0.25;
const GUN = { shotLife: 0.42, shotLimit: 3, holdGap: 0.4, tapGap: 0.3 };
/** A turn starts at a share of its rate, and takes so many ticks to reach all of it. A tap of a key can then aim a throw. */
const TURN = { aiming: { share: 0.16, ticks: 26 }, flying: { share: 0.45, ticks: 8 } };
/** A pendulum or a drifting rock may yet break a target, so a run is given up only after this long. */
const PATIENCE = ticks(1.5);

const stanceOf = (run: ReadonlyRun, { grip }: ReadonlyShip): 'aiming' | 'flying' =>
  grip && solidById(run, grip.target)?.type === 'rock' ? 'aiming' : 'flying';

/** One ship, one made level, and a clock. */
export class Trick implements ModeRules {
  readonly crashesScore = 'never';
  readonly hasFullDynamics = true;
  readonly waitsForInput = true;
  readonly planeSize: Size;
  readonly course: Course;
  readonly tether: TrickTether;
  private fitted: { tuning: Tuning; flying: ShipSpec; aiming: ShipSpec } | undefined;

  constructor(private readonly state: TrickState) {
    this.course = new Course(state.level, state);
    this.planeSize = this.course.planeSize;
    this.tether = new TrickTether(state, this.course);
  }

  shipSpec(run: ReadonlyRun, ship: ReadonlyShip): ShipSpec {
    const { tuning } = run;
    if (this.fitted?.tuning !== tuning) {
      const gun = this.state.level.gun ? GUN : { shotLimit: 0 };
      const own = { radius: SHIP_RADIUS, jumpRecharge: 0, tetherReach: tuning.tetherReach };
      const flying = { ...classicSpec(tuning), ...HANDLING, ...gun, ...own };
      this.fitted = { tuning, flying, aiming: { ...flying, coastHalfLife: AIMING_HALF_LIFE } };
    }
    return this.fitted[stanceOf(run, ship)];
  }

  begin(run: Run): void {
    // With more than 1 health a ship is solid. Whatever harms it here takes all of that.
    addShips(run, { players: 1, lives: 1, health: 2 });
    this.course.build(run);
    markTargets(run);
  }

  steering(run: Run, [input = IDLE]: readonly Input[]): Input[] {
    const { state } = this;
    if (run.over) return [IDLE];
    const way = Math.sign(input.turn);
    state.turning = way === Math.sign(state.turning) ? state.turning + way : way;
    const { share, ticks: ramp } = TURN[stanceOf(run, run.ships[0])];
    return [{ ...input, turn: input.turn * Math.min(1, share + ((1 - share) * Math.abs(state.turning)) / ramp) }];
  }

  beforeStep(run: Run): void {
    if (run.ships.every(({ grip }) => !grip)) this.state.whipping = 0;
    moveFixtures(run, this.course);
    applyForces(run, this.course);
    updateCollisionFilters(run, this.course);
  }

  onContact(run: Run, contact: Contact<Entity>): void {
    resolveContact(run, this.course, contact);
  }

  afterStep(run: Run): void {
    // A chain lasts for as long as anything in it flies.
    for (const rock of run.rocks) {
      const chain = rock.hurled > 0 && chainById(run, rock.chain);
      if (chain) chain.life = Math.max(chain.life, 2);
    }
  }

  /** A level that has been cleared stays cleared, whatever the ship then drifts into. */
  preventsWreck(_: Run, ship: Ship): boolean {
    if (this.state.cleared) ship.health = ship.maxHealth;
    return this.state.cleared;
  }

  onDestroyed(run: Run, rock: Rock | Enemy): void {
    if (rock.kind !== 'target') return;
    signal(run, motionOf(rock), PIECES.target.sound, COLORS.target);
    if (!run.over) this.noteBlow(rock.body.position);
  }

  endTick(run: Run): void {
    const { state } = this;
    const left = leftIn(run);
    const { exit: exits, pod: pods } = this.course.goals;
    const docks = this.course.goals.dock.filter(({ memory }) => memory !== 0);
    const exit = exits.find(({ memory }) => memory !== 0);
    for (const event of run.events)
      if (event.type === 'triggered' && [exit, ...docks].some((each) => each?.firstId === event.id))
        this.noteBlow(event);
    const hasPodsLeft = docks.length + left.pods === pods.length;
    const lack = left.targets > 0 ? this.lackIn(run) : undefined;
    state.stuck = lack ? state.stuck + 1 : 0;
    if (left.targets === 0 && docks.length === pods.length && (exit || exits.length === 0)) this.end(run, null);
    else if (run.ships.some(({ status }) => status !== 'flying')) this.end(run, 'wrecked');
    else if (!hasPodsLeft) this.end(run, 'podLost');
    else if (lack && state.stuck > PATIENCE) this.end(run, lack);
    else if (run.tick >= LEVEL_LIMITS.ticks) this.end(run, 'time');
  }

  private noteBlow({ x, y }: Point): void {
    this.state.blow = { x, y };
  }

  /** What the player has run out of, if they have no way left to break a target and nothing is still on its way to one. */
  private lackIn(run: Run): 'noThrows' | 'noRocks' | undefined {
    const isLive = (rock: Rock): boolean => isThrownByPlayer(rock) || rock.fuse > 0;
    if (this.state.level.gun || run.chains.length > 0 || run.rocks.some(isLive)) return undefined;
    if (!this.tether.hasThrowsLeft) return 'noThrows';
    return run.rocks.some(isAmmunition) ? undefined : 'noRocks';
  }

  private end(run: Run, failure: TrickState['failure']): void {
    const { state } = this;
    Object.assign(state, { failure, cleared: !failure, endedAt: run.tick });
    if (!failure) {
      state.medal = medalFor(state.level, run.tick);
      run.score = scoreFor(run.tick);
      emit(run, { type: 'waveCleared' });
    }
    endRun(run);
  }
}

/** The level that a run of Trick shots is of, with its pieces. */
export const courseOf = (run: ReadonlyRun): Course => (run.mode.rules as Trick).course;
