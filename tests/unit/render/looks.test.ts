import { expect, test } from 'vitest';
import { lookChanges, lookFrom, PRESETS } from '../../../src/render/materials/look';
import { SETTINGS_TABLE } from '../../../src/saves/model/settings';

test('each look in Settings is a preset, and a preset survives export', () => {
  for (const name of SETTINGS_TABLE.graphics.look.options)
    expect(lookFrom(lookChanges(PRESETS[name]))).toEqual(PRESETS[name]);
  expect(() => lookFrom({ exposure: 99 })).toThrow('exposure must be at most 3');
  expect(() => lookFrom({ exposur: 1 })).toThrow('exposur is not a visual value');
  expect(() => lookFrom([1])).toThrow();
});

test('a preset that release 1 exported is still read, value for value', () => {
  const exported = {
    chaseTilt: 62,
    chaseDistance: 70,
    surfaceLight: 0,
    outlineWidth: 0.13,
    hullEdges: 1,
    fieldOfView: 8,
  };
  expect(lookFrom(exported)).toMatchObject(exported);
});
