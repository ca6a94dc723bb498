import { describe, expect, test } from 'vitest';
import { Viewpoint } from '../../../src/game/viewpoint';
import { isOnScreen } from '../../support/attacks';
import { filmed } from '../../support/filming';
import { enemy } from '../../support/game';

const [DESKTOP, PHONE] = [16 / 9, 9 / 19.5];
/** The cooldown of a sniper that is far from attacking, and of one whose warning has begun. */
const [RESTING, WARNING] = [1000, 30];

/** A ship that points east, and a sniper at an offset from it. `film` holds the sniper's cooldown for some ticks. */
function ambush({ x, y, ...options }) {
  const { run, rig, update, at } = filmed({ mode: 'expedition', ...options });
  const sniper = enemy(run, 'sniper', at.x + x, at.y + y);
  const film = (cooldown, ticks) => {
    for (let waited = 0; waited < ticks; waited++) {
      sniper.cooldown = cooldown;
      run.tick++;
      rig.observe(new Viewpoint(run));
    }
    update();
    return isOnScreen(rig, sniper.body);
  };
  film(RESTING, 90);
  return { rig, at, film };
}

test.each([
  ['tipped', PHONE, 36, 0],
  ['tipped', PHONE, -34, -8],
  ['tipped', DESKTOP, 0, -30],
  ['chase', DESKTOP, -36, 0],
  ['chase', DESKTOP, -10, 40],
  ['chase', PHONE, -30, -12],
  ['chase', PHONE, 0, 36],
])('the %s view, in a window of %f to 1, makes room for an attacker at %i, %i', (view, aspect, x, y) => {
  const { rig, at, film } = ambush({ view, aspect, x, y });
  expect([film(RESTING, 1), film(WARNING, 90)]).toEqual([false, true]);
  expect(Math.max(...Object.values(rig.project(at)).map(Math.abs))).toBeLessThan(0.7);
});

test('the view makes more room for an attacker that is drawing away than for one that keeps its distance', () => {
  const [still, leaving] = [0, 25].map((speed) => {
    const { run, rig, update, at } = filmed({ mode: 'expedition', aspect: 9 / 19.5 });
    const sniper = Object.assign(enemy(run, 'sniper', at.x + 30, at.y), { cooldown: 30 });
    sniper.body.velocity.x = speed;
    run.tick += 2;
    rig.observe(new Viewpoint(run));
    update();
    return rig.project(sniper.body.position).x;
  });
  expect(leaving).toBeLessThan(still - 0.1);
});

describe('the chase view', () => {
  const behind = { view: 'chase', x: -36, y: 0 };

  test('stays where it is for an attacker that is ahead', () => {
    const { rig, film } = ambush({ view: 'chase', x: 40, y: 5 });
    expect([film(WARNING, 90), rig.standBack]).toEqual([true, 1]);
  });

  test('starts to draw back gently, keeps its horizon, and comes back when the attack is over', () => {
    const { rig, film } = ambush(behind);
    const { tilt } = rig;
    const backAfter = (cooldown, ticks) => {
      film(cooldown, ticks);
      return rig.standBack;
    };
    expect(backAfter(WARNING, 6)).toBeLessThan(1.05);
    const furthest = backAfter(WARNING, 90);
    expect([furthest > 2, rig.tilt]).toEqual([true, tilt]);
    expect(backAfter(RESTING, 30)).toBeGreaterThan(furthest * 0.85);
    expect(backAfter(RESTING, 900)).toBe(1);
  });
});
