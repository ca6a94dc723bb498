import { existsSync, readdirSync, readFileSync } from 'node:fs';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import FITTINGS from '../../../assets/fittings.json';
import SKIES from '../../../assets/skies.json';
import { PATCHES } from '../../../src/audio/cues';
import { CRAFT_NAMES, ENEMIES } from '../../../src/game/enemies';
import { STRUCTURE_KINDS } from '../../../src/game/entities/structure';
import { MODE_IDS, MODES } from '../../../src/game/modes';
import { ALL_DIALS } from '../../../src/game/modes/dials';
import { ROSTER } from '../../../src/game/modes/expedition/field/formations';
import { SECTORS } from '../../../src/game/modes/expedition/sectors';
import { snapshot } from '../../../src/game/snapshot';
import { restore } from '../../../src/game/snapshot/restore';
import { startRun } from '../../../src/game/start';
import { SHARED_DIALS } from '../../../src/game/tuning';
import { SHOT_KINDS, WEAPON_NAMES, WEAPONS } from '../../../src/game/weapons';
import { RAY_LOOKS } from '../../../src/render/effects/rays';
import { ENEMY_SCALE } from '../../../src/render/entities/enemies';
import { buildModel } from '../../../src/render/models/model-geometry';
import { ACTIONS } from '../../../src/schema/actions';
import { dialSchema } from '../../../src/schema/dials';
import { fly } from '../../support/game';

// The rules name their models and sounds by id, which the compiler cannot follow into `assets/`.

test.each(Object.values(ENEMIES))(
  'the $name has a model, a sound for its warning, and any other that it names',
  ({ name, signs }) => {
    expect(existsSync(`assets/models/${name}.json`)).toBe(true);
    if (ENEMIES[name].warning > 1) expect(PATCHES).toHaveProperty(`${name}Warning`);
    if (signs?.hum) expect(PATCHES).toHaveProperty(signs.hum.sound);
  },
);

test('every craft is on the roster, a boss or sent by a goal, or it would never be met', () => {
  const sent = [
    ...ROSTER.map(({ kind }) => kind),
    ...Object.values(SECTORS).flatMap(({ enemies }) => enemies),
    'gunship',
    'bastion',
  ];
  expect(CRAFT_NAMES.filter((name) => !sent.includes(name))).toEqual([]);
});

test('no two warnings sound alike', () => {
  const warnings = Object.entries(PATCHES).flatMap(([name, patch]) =>
    name.endsWith('Warning') ? JSON.stringify(patch.layers) : [],
  );
  expect(new Set(warnings).size).toBe(warnings.length);
});

test.each(SHOT_KINDS)('a shot of %s has a look', (kind) => {
  expect(existsSync(`assets/shots/${kind}.json`)).toBe(true);
});

test.each(WEAPON_NAMES)('the %s has a sound, and fires shots or rays that have a look', (name) => {
  expect(PATCHES).toHaveProperty(name);
  expect([...SHOT_KINDS, ...Object.keys(RAY_LOOKS)]).toContain(name);
});

test('each weapon but the cannon, which is built in, has a model to fit on a ship', () => {
  expect(WEAPON_NAMES.filter((name) => !(name in FITTINGS.mounts))).toEqual(['cannon']);
});

test.each(Object.keys(STRUCTURE_KINDS).filter((kind) => kind !== 'well' && kind !== 'fixture'))(
  'the %s has a model',
  (kind) => {
    expect(existsSync(`assets/models/${kind}.json`)).toBe(true);
  },
);

test.each(MODE_IDS)('%s goes by its own id, has a weapon, and has an icon for each touch button', (mode) => {
  const run = startRun({ mode, seed: 1, rocks: 1 });
  expect(run.mode.id).toBe(mode);
  expect(WEAPONS).toHaveProperty(run.mode.rules.shipSpec(run, run.ships[0]).weapon);
  expect(run.mode.view.buttons.filter((button) => !ACTIONS[button].icon)).toEqual([]);
});

test('no two dials share a name, and each starts within its range', () => {
  const names = [SHARED_DIALS, ...MODE_IDS.map((id) => MODES[id].dials)].flatMap(Object.keys);
  expect(names).toEqual(Object.keys(ALL_DIALS));
  expect(names.filter((name) => !v.is(dialSchema(ALL_DIALS[name]), ALL_DIALS[name].value))).toEqual([]);
});

test.each(MODE_IDS)('%s plays and saves with all its own dials at either end', (mode) => {
  for (const end of ['min', 'max']) {
    const changes = Object.fromEntries(Object.entries(MODES[mode].dials).map(([name, dial]) => [name, dial[end]]));
    const run = fly(startRun({ mode, seed: 1, rocks: 100 }, changes), ({ tick }) => tick >= 900);
    expect(snapshot(restore(snapshot(run))).tuning).toEqual(changes);
  }
});

test.each(readdirSync('assets/models'))(
  '%s builds, with a direction for every face and a figure for a vector display',
  (file) => {
    const { geometry, strokes } = buildModel(JSON.parse(readFileSync(`assets/models/${file}`, 'utf8')));
    expect(Object.values(geometry.attributes).every(({ array }) => array.every(Number.isFinite))).toBe(true);
    const isScenery = file === 'liner.json' || SKIES.some(({ derelict }) => file === `${derelict}.json`);
    // Scenery has none, and so no model can be both scenery and something that can be hit.
    expect(strokes.length > 0).toBe(!isScenery);
  },
);

test.each(Object.values(ENEMIES).filter(({ isBoss }) => isBoss))(
  'the lobes of the $name match what is drawn of it',
  ({ name, lobes }) => {
    const { position } = buildModel(JSON.parse(readFileSync(`assets/models/${name}.json`, 'utf8'))).geometry.attributes;
    const corners = Array.from({ length: position.count }, (_, at) => ({
      x: position.getX(at) * ENEMY_SCALE,
      y: position.getY(at) * ENEMY_SCALE,
    }));
    const outside = ({ x, y }) => Math.min(...lobes.map((lobe) => Math.hypot(x - lobe.x, y - lobe.y) - lobe.radius));
    // Only the tip of a lance or a talon may stick out, and no lobe may stand in empty space.
    expect(corners.filter((corner) => outside(corner) > 0.15).length / corners.length).toBeLessThan(0.04);
    for (const lobe of lobes)
      expect(corners.some(({ x, y }) => Math.hypot(x - lobe.x, y - lobe.y) < lobe.radius * 0.6)).toBe(true);
  },
);
