import { expect, test } from 'vitest';
import { newFrame, summed } from '../../../src/debug/profiling/frames';
import { Hitches, reportOf, sceneOf } from '../../../src/debug/profiling/hitches';
import { Tape } from '../../../src/debug/profiling/tape';
import { autopilot } from '../../../src/game/pilots/autopilot';
import { Simulation } from '../../../src/game/simulation';
import { snapshot } from '../../../src/game/snapshot';
import { Viewpoint } from '../../../src/game/viewpoint';
import { PHASES } from '../../../src/shell/probe';
import { levelOf } from '../../levels/tries';

const frameOf = (milliseconds, spans = [], more = {}) =>
  summed({
    ...newFrame(0),
    milliseconds,
    spans: spans.flatMap(([phase, start, end]) => [PHASES.indexOf(phase), start, end]),
    ...more,
  });

test.each([
  { mode: 'arcade' },
  { mode: 'siege' },
  { mode: 'expedition' },
  { mode: 'storm', rocks: 200 },
  { mode: 'brawl', bots: 3 },
  { mode: 'trick', level: levelOf('grand-finale') },
])('a hitch of $mode is played again exactly, as often as asked', (options) => {
  const simulation = Simulation.start({ seed: 1, ...options });
  const { run } = simulation;
  const [tape, session, tick] = [new Tape(), { run, viewpoint: new Viewpoint(run) }, 305];
  let [stretch, state] = [];
  tape.began(session);
  for (let at = 0; at < 700; at++) {
    const inputs = autopilot(run).map((input) => ({ ...input, turn: input.turn || 0.5 }));
    simulation.tick(inputs);
    tape.ticked(session, true, inputs);
    if (at % 7 === 0) tape.copyIfDue();
    if (run.tick === tick) [stretch, state] = [tape.leadingTo(tick), snapshot(run)];
  }
  const scene = sceneOf({ frame: frameOf(50, [], { tick }), stretch });
  expect([scene.from, scene.to]).toEqual([tick - 60, tick + 45]);
  for (let times = 0; times < 2; times++) {
    const take = scene.begin();
    while (take.run.tick < tick) take.step();
    expect(snapshot(take.run)).toEqual(state);
  }
});

test('a phase inside another counts once towards the script, and a large one is named as the cause', () => {
  const spans = [
    ['physics', 1, 2],
    ['rules', 0, 3],
    ['simulate', 0, 4],
    ['save', 5, 25],
  ];
  expect(reportOf({ frame: frameOf(30, spans) })).toMatchObject({ script: 24, causes: ['a save'] });
  expect(reportOf({ frame: frameOf(90, spans.slice(0, 3)) }).causes).toEqual(['time outside our code']);
});

test('the twenty longest frames are kept, longest first', () => {
  const hitches = new Hitches();
  for (let at = 0; at < 100; at++) {
    const frame = frameOf((at * 37) % 100);
    if (hitches.isWorse(frame)) hitches.add(frame);
  }
  expect(hitches.worst.map(({ frame }) => frame.milliseconds)).toEqual(Array.from({ length: 20 }, (_, at) => 99 - at));
});
