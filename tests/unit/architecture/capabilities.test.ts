import { expect, test } from 'vitest';
import { MODE_IDS, MODES } from '../../../src/game/modes';
import { startRun } from '../../../src/game/start';
import { MODE_TEXT } from '../../../src/modes';
import { MODE_LAYERS } from '../../../src/modes/layers';
import { MODE_SCREENS } from '../../../src/modes/screens';
import { nodesIn, SOURCES } from '../../support/sources';

// A flag that only one mode sets, and that many shared files read, asks "is this that mode" under another name.

const MAX_READERS = 4;
const PARTS = /^(rules|view|pilot|layer|style|online|MODES|MODE_\w+)$/;
const OWN_FOLDER = new RegExp(`^src/(game/)?modes/(${MODE_IDS.join('|')})/`);

/** All that a mode shows to shared code, by name. */
function capabilitiesOf(id) {
  const { rules, view, pilot } = startRun({ mode: id, seed: 1 }).mode;
  const parts = [rules, MODES[id].online, view, pilot, MODE_TEXT[id], MODE_LAYERS[id], MODE_SCREENS[id], MODES[id]];
  return (name) => parts.find((part) => part?.[name])?.[name];
}

const isModePart = (node) => PARTS.test((node?.computed ? node.object : (node?.property ?? node))?.name ?? '');

/** A name of several words is followed on to any object. A plain word, such as `reach`, means other things elsewhere. */
function reads(nodes, name) {
  const counts = (owner) => /[A-Z]/.test(name) || isModePart(owner);
  const takes = (pattern) =>
    pattern?.type === 'ObjectPattern' && pattern.properties.some(({ key }) => key?.name === name);
  return nodes.some((node) =>
    node.type === 'MemberExpression'
      ? node.property.name === name && counts(node.object)
      : (takes(node) && counts()) || (takes(node.id) && counts(node.init)),
  );
}

/** The capabilities that single one mode out, and that too many shared files read. */
function synonyms(modes, sources, names) {
  const shared = sources.filter(([file]) => !OWN_FOLDER.test(file));
  return names.flatMap((name) => {
    const values = modes.map((capability) => capability(name)).filter(Boolean);
    const isAllButOne = values.length === modes.length - 1 && values.every((value) => value === true);
    const readers = shared.filter(([, nodes]) => reads(nodes, name)).map(([file]) => file);
    return (values.length === 1 || isAllButOne) && readers.length > MAX_READERS ? { name, readers } : [];
  });
}

test('no capability that singles out one mode is read all over the shared code', () => {
  const interfaces = /^(Mode(Definition|View|Pilot|Text|Layer|Screens)|Rule(Queries|Hooks)|LayerStyle)$/;
  const declared = SOURCES.flatMap(([, nodes]) => nodes)
    .filter(({ type, id }) => type === 'TSInterfaceDeclaration' && interfaces.test(id.name))
    .flatMap(({ body }) => body.body.filter(({ optional }) => optional).map(({ key }) => key.name));
  expect(declared).toEqual(expect.arrayContaining(['isUnscored', 'killCam', 'hidesDecor', 'rematch', 'Hud', 'isBot']));
  expect(synonyms(MODE_IDS.map(capabilitiesOf), SOURCES, declared)).toEqual([]);
});

test.each([
  ['one mode sets', 'isDuel', [true, false, false], 1],
  ['one mode sets', 'duel', [{}, undefined, undefined], 1],
  ['all but one set', 'isDuel', [true, true, false], 1],
  ['all set', 'isDuel', [true, true, true], 0],
])('a flag that %s, called %s, and read by five files', (_, name, values, found) => {
  const modes = values.map((value) => () => value);
  const sources = ['mode.view.#', 'view?.#', 'const { # } = run.mode.rules', 'if (MODES[id].#) go()', 'layer.#()'].map(
    (source, at) => [`src/render/${at}.ts`, nodesIn('a.ts', source.replace('#', name))],
  );
  expect(synonyms(modes, sources, [name])).toHaveLength(found);
  expect(synonyms(modes, sources.slice(1), [name])).toEqual([]);
});
