import { describe, expect, test } from 'vitest';
import { flightOf } from '../../../../src/game/modes/expedition/field/flight';
import { formationOf } from '../../../../src/game/modes/expedition/field/formations';
import { install } from '../../../../src/game/modes/expedition/outfit';
import { SECTORS } from '../../../../src/game/modes/expedition/sectors';
import { summaryOf } from '../../../../src/modes';
import { apart, atStop, inSector, newsOf, ofKind, quiet } from '../../../support/expedition';
import { clear, enemy, hold, rock, ticksUntil } from '../../../support/game';

const ORDINARY = Object.keys(SECTORS).filter((name) => SECTORS[name].goal !== 'boss');

test('the crowd grows with the sectors flown, the threat, the difficulty and a second ship', () => {
  const crowd = (run) => flightOf(run, run.mode.state).crowd;
  const usual = crowd(inSector('shallows'));
  const others = [
    inSector('shallows', { threat: 3 }),
    inSector('shallows', {}, { difficulty: 'ace' }),
    inSector('shallows', {}, { players: 2 }),
    atStop(6, 'floes', { difficulty: 'cadet' }),
  ];
  expect(others.map((run) => crowd(run) > usual * 1.2)).toEqual([true, true, true, true]);
});

test('later enemies are tougher and do more harm, but what dies of one shot always does', () => {
  const [early, late] = [atStop(0, 'shallows'), atStop(10, 'powder')];
  const healths = (run) => ['fighter', 'mite'].map((kind) => enemy(run, kind, 30, 30).health);
  expect([healths(early), healths(late)[0] > 6, healths(late)[1]]).toEqual([[2, 1], true, 1]);
  expect(late.mode.rules.shipSpec(late).exposure).toBeGreaterThan(2 * early.mode.rules.shipSpec(early).exposure);
});

test.each(ORDINARY)('%s starts with its landmark near, terrain, rocks, and room round the ship', (name) => {
  const run = inSector(name);
  const [ship] = run.ships;
  const fixed = [...run.structures, ...ofKind(run.rocks, 'giant')];
  expect(run.arena).toEqual({ width: 280, height: 210 });
  expect([fixed.length >= 5, fixed.some((each) => apart(run, each, ship) < 42), run.rocks.length > 25]).toEqual([
    true,
    true,
    true,
  ]);
  expect(run.rocks.filter((each) => apart(run, each, ship) - each.body.radius < 8)).toEqual([]);
});

test.each(ORDINARY)(
  'the set piece of %s is announced at its third peak, with only enemies that can have been met',
  (name) => {
    const first = Math.max(name === 'shallows' ? 0 : 1, SECTORS[name].region * 5);
    const run = atStop(first, name);
    Object.assign(run.mode.state.scene, { peaks: 2, beat: 1e4 });
    const before = run.nextId;
    expect(newsOf(hold(run, 1), 'setPiece')).toEqual([{ id: 'setPiece', piece: SECTORS[name].setPiece }]);
    const sent = run.enemies.filter(({ id, kind }) => id >= before && formationOf(kind));
    expect(sent.length).toBeGreaterThanOrEqual(3);
    expect(sent.filter((each) => formationOf(each.kind).from > first || apart(run, each, run.ships[0]) < 24)).toEqual(
      [],
    );
  },
);

describe('the director', () => {
  test('brings in new kinds one at a time, each announced, and sends nothing during a rest', () => {
    const run = inSector('shallows', {}, {}, { rocksAround: 0 });
    const { scene } = run.mode.state;
    const [debuts, seen] = [[], []];
    let sentInRests = 0;
    while (scene.peaks < 5) {
      debuts.push(...newsOf(hold(run, 1), 'debut').map(({ kind }) => kind));
      const newReplays = run.enemies.filter(({ age }) => age === 0);
      sentInRests += scene.isPeak ? 0 : newReplays.length;
      for (const { kind } of newReplays) if (!seen.includes(kind)) seen.push(kind);
      expect(debuts).toEqual(expect.arrayContaining(seen));
      clear(
        run,
        run.enemies.filter(({ age }) => age > 100),
      );
    }
    expect([debuts, seen, run.mode.state.met, sentInRests]).toEqual([
      ...Array(3).fill(['fighter', 'largeSaucer', 'mite']),
      0,
    ]);
  });

  test('waits while the player is already hard pressed, and cuts a rest short when the field is quiet', () => {
    const run = inSector('shallows', {}, {}, { rocksAround: 0 });
    const { scene } = run.mode.state;
    ticksUntil(run, () => scene.peaks === 1 && !scene.isPeak);
    expect(scene.sent).toBeLessThanOrEqual(3);
    clear(run, run.enemies);
    expect(ticksUntil(run, () => scene.isPeak)).toBe(126);
  });

  test('lets go of a straggler, with all its segments, and of rocks that are left behind', () => {
    const run = quiet();
    const [, loose, moored] = [enemy(run, 'serpent', 130, 90), rock(run, 1, 100, 0), rock(run, 1, 100, 20)];
    moored.moored = true;
    hold(run, 40);
    expect([run.enemies, run.rocks.includes(loose), run.rocks.includes(moored), run.score]).toEqual([
      [],
      false,
      true,
      0,
    ]);
  });
});

test('rocks are kept round a ship that travels, and none appears near it', () => {
  const run = inSector('shallows', {}, {}, { mostEnemiesSent: 0 });
  clear(run, [...run.structures, ...ofKind(run.rocks, 'giant')]);
  const [ship] = run.ships;
  for (let left = 900; left > 0; left--) {
    ship.body.velocity.set(15, 0, 0);
    hold(run, 1);
    expect(run.rocks.filter((each) => each.born === run.tick && !each.fragment && apart(run, each, ship) < 50)).toEqual(
      [],
    );
  }
  expect(run.rocks.filter((each) => apart(run, each, ship) < 40).length).toBeGreaterThan(10);
});

test('hyperspace goes only a little way, and two ships cannot get out of one view', () => {
  const run = quiet({ players: 2 });
  hold(run, 1, { hyperspace: true });
  hold(run, 60);
  expect(Math.hypot(run.ships[0].body.position.x + 4, run.ships[0].body.position.y)).toBeCloseTo(22, -1.1);
  run.ships[0].angle = Math.PI;
  let furthest = 0;
  for (let left = 600; left > 0; left--)
    furthest = Math.max(furthest, hold(run, 1, { thrust: 1 }) && apart(run, ...run.ships));
  expect([furthest > 58, furthest < 80]).toEqual([true, true]);
});

test('the results name the build, and what ended the run', () => {
  const run = quiet({ difficulty: 'ace', weapon: 'rail' });
  run.mode.state.modules = ['drone'];
  install(run, run.mode.state, 'rapid');
  run.ships[0].health = 1;
  enemy(run, 'sniper', 24, 0);
  ticksUntil(run, () => run.over);
  const { story, build } = summaryOf(run);
  expect([story, build.map(({ name }) => name)]).toEqual([
    'Your log ends in The Shallows. Wrecked by a sniper.',
    ['Rail', 'Drone', 'Autoloader'],
  ]);
});
