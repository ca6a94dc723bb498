import { expect, test } from 'vitest';
import { ARENA_LEVELS } from '../../../../src/game/modes/brawl/arenas';
import { Stage } from '../../../../src/game/modes/trick/stage';
import { levelOf } from '../../../levels/tries';

const placesOn = ({ run }) =>
  [...run.ships, ...run.rocks, ...run.structures].map(({ id, body: { position } }) => [id, position.x, position.y]);
const moved = (level, type) => {
  const at = level.pieces.findIndex((piece) => piece.type === type);
  return { ...level, pieces: level.pieces.with(at, { ...level.pieces[at], x: 3, y: 5 }) };
};

test('an arena’s stage has a ship on each start, facing the middle', () => {
  const level = ARENA_LEVELS.bumpers;
  const starts = level.pieces.filter(({ type }) => type === 'start');
  expect(new Stage(level).run.ships.map(({ body: { position }, angle }) => [position.x, position.y, angle])).toEqual(
    starts.map(({ x, y }) => [x, y, expect.closeTo(Math.atan2(-y, -x))]),
  );
});

test.each([
  ['rock', levelOf('hook')],
  ['target', levelOf('hook')],
  ['ship', levelOf('hook')],
  ['start', ARENA_LEVELS.bumpers],
  ['kicker', ARENA_LEVELS.bumpers],
])('a stage follows a dragged %s as if it had been built afresh', (type, level) => {
  const stage = new Stage(level);
  expect(stage.adjust(moved(level, type))).toBe(true);
  expect(placesOn(stage)).toEqual(placesOn(new Stage(moved(level, type))));
  expect(placesOn(stage)).not.toEqual(placesOn(new Stage(level)));
});

test('it must be built afresh for a new piece, or once time has passed on it', () => {
  const level = levelOf('hook');
  const stage = new Stage(level);
  expect(stage.adjust({ ...level, pieces: [...level.pieces, level.pieces.at(-1)] })).toBe(false);
  stage.step();
  expect(stage.adjust(moved(level, 'rock'))).toBe(false);
});
