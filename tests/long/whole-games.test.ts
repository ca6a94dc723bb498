import { expect, test } from 'vitest';
import { SECTORS } from '../../src/game/modes/expedition/sectors';
import { autopilot } from '../../src/game/pilots/autopilot';
import { snapshot } from '../../src/game/snapshot';
import { restore } from '../../src/game/snapshot/restore';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';
import { WEAPON_NAMES } from '../../src/game/weapons';
import { STORM_TEXT } from '../../src/modes/storm/text';
import { blind, KNOWN_PATTERNS } from '../support/blind';
import { atStop } from '../support/expedition';
import { ofType, seeds } from '../support/game';
import { careless } from '../support/pilots';
import { playTwins } from '../support/twins';

test.each(seeds(12))('a twin restored every few ticks stays bit-identical through whole games (seed %i)', (seed) => {
  expect(playTwins({ mode: 'arcade', seed, players: 1 + (seed % 2), aspect: 0.4 + seed / 6 }, careless, 7).over).toBe(
    true,
  );
  expect(playTwins({ mode: 'siege', seed }, careless, 7).over).toBe(true);
});

test.each(Object.keys(SECTORS))('a twin keeps step through the set piece or the first phase of %s', (sector) => {
  const start = () => {
    const step = SECTORS[sector].region * 5 + 3;
    const run = atStop(step, sector, { seed: sector.length, weapon: WEAPON_NAMES[sector.length % 5] });
    Object.assign(run.mode.state.scene, { peaks: 2, beat: 100 });
    return run;
  };
  expect(playTwins(start, autopilot, 89, 600).tally.shots).toBeGreaterThan(0);
});

test('a twin keeps step through a co-op campaign with deaths and checkpoints', () => {
  const start = () =>
    startRun({ mode: 'expedition', seed: 2, players: 2, difficulty: 'veteran' }, { expeditionHarm: 10 });
  const run = playTwins(start, careless, 53);
  expect([run.over, run.mode.state.retries]).toEqual([true, 3]);
});

test('a twin keeps step through a whole Storm', () => {
  expect(playTwins({ mode: 'storm', seed: 3, rocks: 500 }, careless, 97).over).toBe(true);
});

test('an hour of autopilot: no NaN, no endless wave, no growth in bodies, and hits still register', () => {
  const run = startRun({ mode: 'arcade', seed: 7 });
  const discs = new Set();
  let mostBodies = 0;
  let waveStart = 0;
  let longestWave = 0;
  while (run.tick < 216_000) {
    tick(run, autopilot(run));
    if (run.events.some((event) => event.type === 'waveStarted')) waveStart = run.tick;
    longestWave = Math.max(longestWave, run.tick - waveStart);
    for (const { body } of run.shots) discs.add(body);
    mostBodies = Math.max(mostBodies, run.plane.bodies.length);
    // Restoring validates every number.
    if (run.tick % 600 === 0) restore(snapshot(run));
  }
  expect(run.over).toBe(false);
  expect(longestWave).toBeLessThan(120 * 60);
  expect(discs.size).toBeLessThan(12);
  expect(mostBodies).toBeLessThan(70);
  expect(run.plane.bodies.length).toBe(run.ships.length + run.rocks.length + run.shots.length + run.enemies.length);
  expect(run.tally.hits / run.tally.shots).toBeGreaterThan(0.45);
});

test('a Storm’s three acts make three minutes, its sources add up to the score, and looking pays far better than not', () => {
  const [aimed, blindly] = [autopilot, blind(KNOWN_PATTERNS[0])].map((pilot) => {
    const run = startRun({ mode: 'storm', seed: 1, rocks: 500 });
    const news = ofType(run.events, 'announced');
    while (!run.over) {
      tick(run, pilot(run));
      news.push(...ofType(run.events, 'announced').filter((event) => event.news.id === 'act'));
    }
    expect(news.map((event) => STORM_TEXT.banner(event.news).title)).toEqual(['The Drift', 'The Rivers', 'The Eye']);
    expect([run.tick, run.wave, Math.abs(run.rocks.length - 500) < 120]).toEqual([10_800, 3, true]);
    expect(Object.values(run.mode.state.points).reduce((sum, points) => sum + points)).toBe(run.score);
    return run.score;
  });
  expect(aimed).toBeGreaterThan(10 * blindly);
});
