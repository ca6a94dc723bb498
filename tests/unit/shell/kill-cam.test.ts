import { expect, test } from 'vitest';
import { autopilot } from '../../../src/game/pilots/autopilot';
import { Simulation } from '../../../src/game/simulation';
import { Viewpoint } from '../../../src/game/viewpoint';
import { KillCam } from '../../../src/shell/drivers/kill-cam';
import { ofType, rounded } from '../../support/game';

/** Plays a duel tick by tick, as the loop does, and notes what each picture shows. */
function watch(simulation, isDone) {
  const [seen, frames] = [[], []];
  const { run } = simulation;
  const viewpoint = new Viewpoint(run);
  const view = { observe: (shown) => seen.push(...shown.run.events) };
  const killCam = new KillCam({ view, speaker: { tick() {} } });
  const tick = () => {
    const inputs = autopilot(run);
    simulation.tick(inputs);
    killCam.remember(run, inputs);
  };
  const live = { viewpoint, speed: 1, tick, picture: (alpha) => ({ viewpoint, alpha }) };
  while (!isDone(run.mode.state)) {
    killCam.over(live).tick();
    const { viewpoint: shown, alpha } = killCam.over(live).picture(0);
    if (shown !== viewpoint) frames.push({ at: shown.run.tick - 1 + alpha, focus: shown.focus.player });
  }
  return { seen, frames };
}

const start = () => Simulation.start({ mode: 'brawl', seed: 1 });

test('the last kill of a round is shown again, slowly and evenly, on its victim, and the match is none the different', () => {
  const [watched, plain] = [start(), start()];
  const { seen, frames } = watch(watched, ({ round }) => round === 2);
  const [{ lastKill }] = watched.run.mode.state.history;
  expect(ofType(seen, 'shipDestroyed')).toMatchObject([{ tick: lastKill.tick, player: lastKill.victim }]);
  expect(new Set(frames.map(({ focus }) => focus))).toEqual(new Set([lastKill.victim]));
  expect(new Set(frames.slice(1).map(({ at }, nth) => rounded(at - frames[nth].at)))).toEqual(new Set([0.42]));
  while (plain.run.tick < watched.run.tick) plain.tick(autopilot(plain.run));
  expect(watched.checksum()).toBe(plain.checksum());
});

test('a match that is loaded just after the kill goes on without showing it', () => {
  const simulation = start();
  while (simulation.run.mode.state.phase !== 'over') simulation.tick(autopilot(simulation.run));
  expect(watch(simulation, ({ round }) => round === 2).frames).toEqual([]);
});
