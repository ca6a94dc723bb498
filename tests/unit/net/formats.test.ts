import { deflateSync } from 'fflate';
import { expect, test } from 'vitest';
import { setupFor, standingOf } from '../../../src/app/online/game-setup';
import { distinctNames } from '../../../src/app/online/names';
import { IDLE } from '../../../src/game/input';
import { snapshot } from '../../../src/game/snapshot';
import { startRun } from '../../../src/game/start';
import { packState, unpackState } from '../../../src/net/game-state';
import { isDeviceInput, packInput, unpackInput } from '../../../src/net/packed-input';
import { codeIn, invitationTo, newRoomCode, spokenCode } from '../../../src/net/room-code';
import { BUTTON_NAMES } from '../../../src/schema/actions';
import { seeds } from '../../support/game';

test('every input that a device gives survives packing', () => {
  const steps = seeds(41).map((step) => (step - 21) / 20 + 0);
  const inputs = steps.flatMap((turn, at) =>
    steps.map((thrust) => ({ ...IDLE, turn, thrust, [BUTTON_NAMES[at % BUTTON_NAMES.length]]: true })),
  );
  expect(inputs.map(packInput).map(unpackInput)).toEqual(inputs);
  expect([inputs.map(packInput).every(isDeviceInput), packInput(IDLE)]).toEqual([true, 0]);
});

test('room codes do not repeat, and use all of their alphabet', () => {
  const codes = seeds(2000).map(newRoomCode);
  expect([new Set(codes).size, new Set(codes.join('')).size, codes.every((code) => codeIn(code) === code)]).toEqual([
    2000,
    22,
    true,
  ]);
});

test.each([
  spokenCode('KQ7M3XTDC'),
  'kq7-m3x-tdc',
  ' KQ7M3XTDC.\n',
  invitationTo('https://example.org/game/', 'KQ7M3XTDC'),
  'Join me: https://example.org/%23room%3DKQ7M3XTDC, now!',
  '<https://example.org/?debug&amp;ROOM=kq7m3\n> xtdc>',
  'https://example.org/#room=KQ7M3XTDC is the link',
])('the code is found in %j', (text) => {
  expect(codeIn(text)).toBe('KQ7M3XTDC');
});

test.each(['', 'KQ7M3XTD', 'KQ7M3XTDO', 'https://example.org/#room=', 'https://example.org/#replay=KQ7M3XTDC'])(
  'there is none in %j',
  (text) => {
    expect(codeIn(text)).toBeUndefined();
  },
);

test('another player’s state is checked as a stranger’s file is', () => {
  const run = snapshot(startRun({ mode: 'arcade', seed: 1, players: 2 }));
  const claiming = (length, body) => new Uint8Array([...new Uint8Array(Uint32Array.of(length).buffer), ...body]);
  expect(snapshot(unpackState(packState(run)).run)).toEqual(run);
  expect(() => unpackState(packState({ ...run, score: -1 }))).toThrow('run.score must be at least 0');
  for (const bytes of [
    packState(run).subarray(0, 200),
    claiming(1e9, [1]),
    claiming(10, deflateSync(new Uint8Array(1e6))),
    Uint8Array.of(1),
  ])
    expect(() => unpackState(bytes)).toThrow('is damaged');
});

test('a game’s arena suits both windows, and a relic counts as found only if both have it', () => {
  const members = [
    { seat: 0, aspect: 1.6, unlocks: ['sting', 'lamp'] },
    { seat: 1, aspect: 0.5, unlocks: ['sting', 'keel'] },
    { seat: null, aspect: 1, unlocks: [] },
  ];
  const { options } = setupFor(
    { members, plan: { mode: 'expedition', options: { seed: 4, knownRelics: ['lamp'] } } },
    true,
  );
  expect(options).toEqual({ seed: 4, aspect: expect.closeTo(Math.sqrt(3.2)), knownRelics: ['sting'] });
});

test.each([
  ['a new game', {}, {}, 'true undefined'],
  ['a watcher’s', { seat: null }, {}, 'false undefined'],
  ['one that has had a desync', { desyncs: 1 }, {}, 'false resynced'],
  ['a save that this profile was in', { runId: 'known' }, { save: {} }, 'true undefined'],
  ['a stranger’s save', {}, { save: {} }, 'false imported'],
  ['an unranked save', {}, { ranked: false, save: { mark: 'reloaded' } }, 'false reloaded'],
])('the standing of %s', (_, info, setup, expected) => {
  const profile = { recent: [{ runId: 'known' }], scores: [] };
  const run = startRun({ mode: 'arcade', seed: 1 });
  const { ranked, mark } = standingOf(
    { seat: 0, desyncs: 0, runId: 'new', ...info, setup: { ranked: true, ...setup } },
    run,
    profile,
  );
  expect(`${ranked} ${mark}`).toBe(expected);
});

test('players who have the same name are numbered', () => {
  expect(distinctNames(['Pilot', 'Ana', 'Pilot'])).toEqual(['Pilot 1', 'Ana', 'Pilot 2']);
});
