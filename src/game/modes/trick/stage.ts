import { IDLE } from '../../input';
import { buildPiece, type Course } from '../../levels/course';
import type { Level, TrickLevel } from '../../levels/level';
import { MAX_PLAYERS } from '../../players';
import type { ReadonlyRun } from '../../readonly-run';
import { emptyRun, type Run } from '../../run';
import { removeDead } from '../../systems/bodies';
import { addShips } from '../../systems/lives';
import { solidById } from '../../systems/lookup';
import { bearing, CENTRE } from '../../systems/places';
import { tick } from '../../tick';
import { createMode } from '..';
import { tuningWith } from '../dials';
import { courseOf } from './rules';
import { newTrickState } from './state';

/** To rebuild more pieces than this one by one takes longer than to start afresh. */
const MAX_REBUILT = 40;

/** A level of either kind, set out for the editor to draw. It may be unfinished, and nobody flies in it. */
export class Stage {
  private readonly state: Run;
  private readonly course: Course;

  constructor(public level: Level) {
    // Hashing a large level takes longer than all the rest, and a stage has no use for its id.
    const state = { ...newTrickState({ ...level, pieces: [] } as TrickLevel), level };
    const arena = { width: level.width, height: level.height };
    this.state = emptyRun(createMode('trick', state), { seed: 0, arena, tuning: tuningWith({}) });
    this.course = courseOf(this.state);
    addShips(this.state, { players: level.kind === 'trick' ? 1 : MAX_PLAYERS, lives: 1, health: 2 });
    this.course.build(this.state);
    this.placeStarters();
  }

  get run(): ReadonlyRun {
    return this.state;
  }

  /** Follows a drag, if that has only changed a few pieces that were there. Returns whether it could. */
  adjust(level: Level): boolean {
    const { state: run, course } = this;
    const [before, after] = [this.level.pieces, level.pieces];
    const changed =
      before.length === after.length && course.pieces.filter(({ index }) => before[index] !== after[index]);
    if (!changed || changed.length > MAX_REBUILT || run.tick > 0) return false;
    const { nextId } = run;
    for (const placed of changed) {
      const end = course.pieces[placed.index + 1]?.firstId ?? nextId;
      for (let id = placed.firstId; id < end; id++) {
        const entity = solidById(run, id);
        if (entity) run.plane.remove(entity.body);
      }
      removeDead(run);
      // With its own ids again, a rock keeps its look.
      run.nextId = placed.firstId;
      buildPiece(run, Object.assign(placed, { piece: after[placed.index] }));
      for (const list of [run.rocks, run.structures]) list.sort((a, b) => a.id - b.id);
    }
    run.nextId = nextId;
    this.level = level;
    this.placeStarters();
    return true;
  }

  /** Lets a tick pass, as if the player had started the clock and then touched nothing. */
  step(): void {
    tick(
      this.state,
      this.state.ships.map(() => IDLE),
    );
  }

  private placeStarters(): void {
    const starts = this.level.kind === 'brawl' ? this.level.pieces.filter(({ type }) => type === 'start') : [];
    for (const [player, start] of starts.slice(0, MAX_PLAYERS).entries()) {
      const ship = this.state.ships[player];
      ship.body.place(start.x, start.y);
      ship.angle = bearing(this.state, start, CENTRE);
    }
  }
}
