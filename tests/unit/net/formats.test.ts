import { deflateSync } from 'fflate';
import { expect, test } from 'vitest';
import { IDLE } from '../../../src/game/input';
import { snapshot } from '../../../src/game/snapshot';
import { startRun } from '../../../src/game/start';
import { packState, unpackState } from '../../../src/net/game-state';
import { isDeviceInput, packInput, unpackInput } from '../../../src/net/packed-input';
import { codeIn, invitationTo, newRoomCode, spokenCode } from '../../../src/net/room-code';
import { BUTTON_NAMES } from '../../../src/schema/actions';
import { setupFor } from '../../../src/server/rooms/game-setup';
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

test.each([
  ['', 'This has 0'],
  ['KQ7M3XTD', 'This has 8'],
  ['JGWW7FV70', 'has 0 in it'],
  ['KQ7 M3X TDO', 'has O in it'],
  ['https://example.org/#room=KQ7M3', 'cut short'],
  ['https://example.org/#room=', 'cut short'],
  ['https://example.org/#replay=KQ7M3XTDC', 'no room’s code in it'],
])('what is wrong with %j is named', (text, cause) => {
  expect(() => codeIn(text)).toThrow(cause);
});

test('another player’s state is checked as a stranger’s file is', () => {
  const run = snapshot(startRun({ mode: 'arcade', seed: 1, players: 2 }));
  const claiming = (length, body) => new Uint8Array([...new Uint8Array(Uint32Array.of(length).buffer), ...body]);
  expect(snapshot(unpackState(packState(run)).simulation.run)).toEqual(run);
  expect(() => unpackState(packState({ ...run, score: -1 }))).toThrow('run.score must be at least 0');
  for (const bytes of [
    packState(run).run.subarray(0, 200),
    claiming(1e9, [1]),
    claiming(10, deflateSync(new Uint8Array(1e6))),
    Uint8Array.of(1),
  ])
    expect(() => unpackState({ run: bytes, log: new Uint8Array() })).toThrow('is damaged');
});

test('a game’s arena suits both windows, and a relic counts as found only if both have it', () => {
  const players = [
    { profile: { aspect: 1.6, unlocks: ['sting', 'lamp'] } },
    { profile: { aspect: 0.5, unlocks: ['sting', 'keel'] } },
  ];
  const { options } = setupFor({ mode: 'expedition', options: { seed: 4, knownRelics: ['lamp'] } }, players);
  expect(options).toEqual({ seed: 4, aspect: expect.closeTo(Math.sqrt(3.2)), knownRelics: ['sting'] });
});
