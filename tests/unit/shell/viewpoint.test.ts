import { expect, test } from 'vitest';
import { levelFor } from '../../../src/audio/cues';
import { Viewpoint } from '../../../src/game/viewpoint';
import { rumbleFor } from '../../../src/input/rumble';
import { CameraRig } from '../../../src/render/camera/rig';
import { showEffect } from '../../../src/render/effects/table';
import { isThreat, markerFor } from '../../../src/render/guides/edge-markers';
import { PRESETS } from '../../../src/render/materials/look';
import { shownChain } from '../../../src/ui/hud/chain-counter';
import { hudModel } from '../../../src/ui/hud/model';
import { effectKit } from '../../support/effect-kit';
import { quiet } from '../../support/expedition';
import { rock } from '../../support/game';
import { withEverySeat } from '../../support/seats';

// One co-op run, as the second player's own screen has it.

function apart() {
  const run = quiet({ players: 2 });
  run.ships[0].body.place(-40, 0);
  run.ships[1].body.place(40, 0);
  return { run, mine: new Viewpoint(run, [1]), shared: new Viewpoint(run) };
}

function filmed(viewpoint, view = 'tipped') {
  const rig = new CameraRig();
  rig.camera.aspect = 16 / 9;
  rig.update({ viewpoint, view, look: PRESETS.sunlit, alpha: 1, time: 0, shake: 0 });
  return { kind: rig.kind.name, inView: viewpoint.run.ships.map(({ body }) => !markerFor(rig, body.position)) };
}

test('the camera stays with its own ship, and goes to the partner only when that is out', () => {
  const { run, mine, shared } = apart();
  expect([mine, shared].map((viewpoint) => filmed(viewpoint).inView)).toEqual([
    [false, true],
    [true, true],
  ]);
  expect([mine, shared].map((viewpoint) => filmed(viewpoint, 'chase').kind)).toEqual(['chase', 'follow']);
  run.ships[1].status = 'out';
  expect(filmed(mine).inView).toEqual([true, false]);
});

test('a shared camera keeps four ships in view', () => {
  withEverySeat('expedition');
  const run = quiet({ players: 4 });
  for (const [player, [x, y]] of [
    [0, 0],
    [10, 5],
    [-55, 20],
    [15, -45],
  ].entries())
    run.ships[player].body.place(x, y);
  expect(filmed(new Viewpoint(run)).inView).toEqual([true, true, true, true]);
});

test('a rock is warned of only if it threatens this screen’s ship', () => {
  const { run, mine } = apart();
  expect([-40, 40].map((x) => isThreat(mine, rock(run, 1, x, 30, 0, -25).body))).toEqual([false, true]);
});

test('the HUD lists its own ship first, shows keys only on a shared keyboard, and counts only its own chains', () => {
  const { run, mine, shared } = apart();
  const rows = (viewpoint) => hudModel({}, { viewpoint }, 0).ships.map(({ player, seat }) => `${player} ${seat}`);
  expect([rows(mine), rows(shared)]).toEqual([
    ['1 undefined', '0 undefined'],
    ['0 0', '1 1'],
  ]);
  run.chains.push({ player: 0, count: 20 }, { player: 1, count: 5 });
  expect([shownChain(mine), shownChain(shared)]).toEqual([5, 20]);
});

test('only its own ship rumbles a pad, and that is the first pad', () => {
  const { run, mine, shared } = apart();
  run.events.splice(0, Infinity, { type: 'shipDestroyed', player: 0 }, { type: 'shipHurt', player: 1 });
  const rumbles = (viewpoint) => {
    const felt = [];
    rumbleFor(viewpoint, (seat, strength) => felt.push(`${seat} ${strength}`));
    return felt;
  };
  expect([rumbles(mine), rumbles(shared)]).toEqual([['0 0.7'], ['0 1', '1 0.7']]);
});

test('a partner’s guns are quieter, and the end of a partner’s chain is silent', () => {
  const { mine } = apart();
  const levels = (event, players) => players.map((player) => levelFor({ ...event, player }, mine));
  expect(levels({ type: 'shotFired', x: 0, y: 0 }, [0, 1, null])).toEqual([0.6, 1, 1]);
  expect(levels({ type: 'chainEnded', count: 60 }, [0, 1])).toEqual([0, 1]);
});

test('a hit on a partner shakes the view less than one on its own ship', () => {
  const { mine } = apart();
  const jolts = [0, 1].map((player) => {
    const { kit } = effectKit();
    showEffect(kit, mine, { type: 'shipHurt', player, x: 40, y: 0 });
    return kit.rig.shake.trauma;
  });
  expect(jolts[0] / jolts[1]).toBeCloseTo(0.4);
});
