import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { blankLevel, newPiece } from '../../../src/features/editor/actions';
import { fitting, toPlane, toScreen } from '../../../src/features/editor/camera';
import { pressOn, shownHandles } from '../../../src/features/editor/drags';
import { Editor } from '../../../src/features/editor/editor';
import { FIELD_TEXT, fieldsOf, OPTION_NAMES } from '../../../src/features/editor/fields';
import { MIRRORS } from '../../../src/features/editor/geometry';
import { SKY_COUNT } from '../../../src/features/editor/inspector';
import { levelIdOf } from '../../../src/game/levels/level';
import { PIECE_TYPES } from '../../../src/game/levels/pieces';
import { readDraft } from '../../../src/game/levels/problems';
import { ARENA_LEVELS } from '../../../src/game/modes/brawl/arenas';
import { Random } from '../../../src/math/random';
import { bestClear, draftFrom, levelOfDraft } from '../../../src/saves/levels/draft';
import { levelText, readLevelFile } from '../../../src/saves/levels/file';
import { levelOf, slugsOnDisk } from '../../levels/tries';
import { seeds } from '../../support/game';

const SCREEN = { x: 0, y: 0, width: 1280, height: 720 };

/** Each change comes a minute after the last, unless `now` says otherwise. */
function open(level = blankLevel('trick'), now = undefined) {
  let time = 0;
  const editor = new Editor(level, now ?? (() => 60_000 * time++));
  editor.camera.value = fitting(level, SCREEN, SCREEN);
  return editor;
}
const piecesOf = (editor) => editor.settled.value.pieces;

function drag(editor, at, to, press = {}) {
  const pull = pressOn(editor, { at, ...press });
  if (to) pull.move(to);
  pull.end(to ?? at, to !== undefined);
}

function place(editor, type, at, to) {
  editor.tool.value = type;
  drag(editor, at, to);
  editor.tool.value = undefined;
}

test('every field and option has a name, and every sky can be chosen', () => {
  const fields = Object.values(PIECE_TYPES).flat().flatMap(fieldsOf);
  expect(fields.filter(({ name }) => !FIELD_TEXT[name])).toEqual([]);
  expect(fields.flatMap(({ options = [] }) => options).filter((option) => !OPTION_NAMES[option])).toEqual([]);
  expect(JSON.parse(readFileSync('assets/skies.json', 'utf8'))).toHaveLength(SKY_COUNT);
});

test('a press places on the grid, a drag draws a wall, and a drag moves what is under it', () => {
  const editor = open();
  place(editor, 'bumper', { x: 10.6, y: 9.2 });
  place(editor, 'wall', { x: 0, y: -20 }, { x: 19.5, y: -20.3 });
  drag(editor, { x: 10, y: 10 }, { x: 14.2, y: 16 });
  expect(piecesOf(editor).slice(3)).toMatchObject([
    { type: 'bumper', x: 14, y: 16 },
    { type: 'wall', x: 0, y: -20, x2: 20, y2: -20 },
  ]);
});

test('a box selects many, which turn, grow, copy and go together', () => {
  const editor = open();
  for (const x of [0, 10]) place(editor, 'target', { x, y: 10 });
  drag(editor, { x: -5, y: 20 }, { x: 15, y: 5 });
  editor.turn(90);
  editor.resize(2);
  editor.paste(editor.selected, { x: -15, y: 10 });
  expect(
    piecesOf(editor)
      .slice(3)
      .map(({ x, y }) => [x, y]),
  ).toEqual([
    [5, 0],
    [5, 20],
    [-15, 0],
    [-15, 20],
  ]);
  editor.remove();
  expect(piecesOf(editor)).toHaveLength(5);
});

test('an arrow gives a rock its speed, and a line joins a switch to a gate', () => {
  const editor = open();
  const handle = (kind) => shownHandles(editor).find((each) => each.kind === kind).at;
  editor.select([1]);
  drag(editor, handle('velocity'), { x: -26, y: 20 });
  expect([piecesOf(editor)[1].vx, piecesOf(editor)[1].vy > 0]).toEqual([0, true]);
  for (const x of [0, 10]) place(editor, 'gate', { x, y: 10 }, { x, y: 20 });
  place(editor, 'switch', { x: -10, y: -10 });
  const channels = () =>
    piecesOf(editor)
      .slice(3)
      .map(({ channel }) => channel);
  expect(channels()).toEqual([1, 2, 2]);
  drag(editor, handle('link'), { x: 0, y: 15 });
  expect(channels()[0]).toBe(channels()[2]);
});

test('with a mirror, a piece and its images are placed, moved and deleted as one', () => {
  const editor = open(blankLevel('brawl'));
  const bumpers = () =>
    piecesOf(editor)
      .filter(({ type }) => type === 'kicker')
      .map(({ x, y }) => `${x} ${y}`)
      .sort();
  place(editor, 'kicker', { x: 10, y: 6 });
  editor.nudge({ x: 2, y: 0 });
  expect(bumpers()).toEqual(['-12 -6', '-12 6', '12 -6', '12 6']);
  editor.remove();
  place(editor, 'kicker', { x: 0, y: 0 });
  expect(bumpers()).toEqual(['0 0']);
});

test('a fault is said at its piece as it is made, and goes with an undo', () => {
  const editor = open();
  place(editor, 'saw', { x: -30, y: 10 });
  drag(editor, { x: -30, y: 10 }, { x: -36, y: 0 });
  expect(editor.problems.value).toMatchObject([{ index: 3 }]);
  editor.undo();
  expect(editor.problems.value).toEqual([]);
});

test('a run of nudges is undone as one', () => {
  const editor = open(undefined, () => 0);
  editor.select([2]);
  for (const _ of seeds(5)) editor.nudge({ x: 0, y: 2 });
  editor.undo();
  expect(editor.settled.value).toEqual(blankLevel('trick'));
});

test.each(['trick', 'brawl'])(
  'whatever is done to a %s level leaves it readable, and can be undone and redone',
  (kind) => {
    for (const seed of seeds(12)) {
      const random = Random.seeded(seed);
      const editor = open(blankLevel(kind));
      const spot = () => ({ x: random.spread(60), y: random.spread(35) });
      const acts = [
        () => place(editor, random.pick(PIECE_TYPES[kind]), spot(), random.chance(0.5) ? spot() : undefined),
        () => editor.add([newPiece(editor.settled.value, random.pick(PIECE_TYPES[kind]), editor.snap(spot()))]),
        () => drag(editor, spot(), spot(), { isAdding: random.chance(0.3) }),
        () => shownHandles(editor).forEach(({ at }) => void drag(editor, at, spot())),
        () => editor.selected.length > 0 && editor.turn(random.spread(400)),
        () => editor.selected.length > 0 && editor.resize(random.pick([0.01, 0.8, 1.25, 50])),
        () => editor.selected.length > 0 && editor.nudge(spot()),
        () => editor.paste(editor.selected, spot()),
        () => random.chance(0.3) && editor.remove(),
        () => Object.assign(editor.mirror, { value: random.pick(MIRRORS) }),
      ];
      const states = [editor.settled.value];
      for (const _ of seeds(60)) {
        random.pick(acts)();
        const level = editor.settled.value;
        expect(readDraft(JSON.parse(JSON.stringify(level)))).toEqual(level);
        if (level !== states.at(-1)) states.push(level);
      }
      while (editor.past.value.length > 0) editor.undo();
      expect([states.length > 10, editor.settled.value]).toEqual([true, states[0]]);
      while (editor.future.value.length > 0) editor.redo();
      expect(editor.settled.value).toBe(states.at(-1));
    }
  },
);

test('a spot on the screen is the same spot on the plane, in a wide window and a tall one', () => {
  for (const window of [SCREEN, { x: 0, y: 0, width: 400, height: 900 }]) {
    const camera = fitting(blankLevel('trick'), window, window);
    const corner = toScreen(camera, { x: 48, y: 27 });
    expect([corner.x <= window.width, corner.y <= window.height, Math.min(corner.x, corner.y) >= 0]).toEqual([
      true,
      true,
      true,
    ]);
    expect(toPlane(camera, corner)).toEqual({ x: expect.closeTo(48), y: expect.closeTo(27) });
  }
});

describe('a draft', () => {
  const ours = [...slugsOnDisk().map(levelOf), ...Object.values(ARENA_LEVELS)];

  test('of each of our levels and arenas saves back unchanged', () => {
    for (const level of ours) {
      const draft = draftFrom(level);
      const editor = open(draft.level);
      editor.select([...level.pieces.keys()]);
      editor.change((piece) => ({ ...piece }));
      const file = levelText(levelOfDraft({ ...draft, level: editor.settled.value }, 'Ana'));
      expect(readLevelFile(new TextEncoder().encode(file))).toEqual(level);
    }
  });

  test('keeps its proof through a new title or sky, and loses it with a change to play', () => {
    const level = levelOf(slugsOnDisk()[0]);
    const draft = draftFrom(level);
    const shared = (changes) => levelOfDraft({ ...draft, level: { ...draft.level, ...changes } }, 'Ana');
    expect(shared({ title: 'Mine', sky: 7 }).proof).toEqual(level.proof);
    const remix = shared({ width: level.width + 2 });
    expect(remix).toMatchObject({ author: 'Ana', remixOf: { id: levelIdOf(level), title: level.title } });
    expect([remix.proof, remix.medals]).toEqual([undefined, undefined]);
  });

  test('takes its medals from the quickest clear of the level as it is', () => {
    const draft = draftFrom(blankLevel('trick'));
    const id = levelIdOf(draft.level);
    for (const ticks of [600, 300, 450]) draft.clear = bestClear(draft, id, { ticks, inputs: '' });
    const { medals } = levelOfDraft(draft, 'Ana');
    expect([medals.author, medals.gold > 5, medals.silver > medals.gold]).toEqual([5, true, true]);
  });
});
