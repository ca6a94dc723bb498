import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { ENEMIES } from '../../../src/game/enemies';
import { MODE_IDS } from '../../../src/game/modes';
import { GOAL_NAMES } from '../../../src/game/modes/expedition/sectors';
import { nodesIn, SOURCES } from '../../support/sources';

// `layers.test.ts` keeps the top folders apart. These rules hold inside them.

const CONTENT_NAMES = new Set([...MODE_IDS, ...Object.keys(ENEMIES), ...GOAL_NAMES]);
/** The files of `game/enemies/` that are for every kind, and so are shared code themselves. */
const ENEMY_TOOLS = /^src\/game\/enemies\/(kind|moves|boss-moves|parts)$/;
/** The lists of content, which have to name it. */
const REGISTRIES = /^src\/game\/(modes|enemies)(\/index)?$/;

const OPENERS = ['open', 'close', 'show', 'change', 'confirm'];
/** The attributes and props that hold text. */
const SPOKEN = ['title', 'label', 'aria-label', 'alt', 'note', 'heading'];
const NEVER_TRANSLATED = /^(|Asteroids|Asteroids 3D|JSON|\.sav|npm run lan|asteroids-3d --host .*)$/;

/** The mode or the enemy that a path belongs to. Nothing for shared code. */
function contentOf(path) {
  const bare = path.replace(/\.tsx?$/, '');
  if (ENEMY_TOOLS.test(bare) || REGISTRIES.test(bare)) return undefined;
  const [, folder, name] = /^src\/game\/(modes|enemies)\/([\w-]+)/.exec(bare) ?? [];
  if (folder === 'modes') return MODE_IDS.includes(name) ? name : undefined;
  return folder && 'an enemy';
}

function textOf({ type, value }) {
  if (type === 'TemplateElement') return value.raw;
  return type === 'Literal' && typeof value === 'string' ? value : undefined;
}

/** Each takes a file's path and nodes, and gives what is wrong in it. */
const RULES = {
  'shared code imports no mode and no enemy, and no mode imports another': (file, nodes) => {
    if (!/^src\/(game|render|audio)\//.test(file) || REGISTRIES.test(file.replace('.ts', ''))) return [];
    const own = contentOf(file);
    const allowed = [undefined, own, own && 'an enemy'];
    return nodes
      .flatMap(({ source }) => source?.value ?? [])
      .filter((request) => !allowed.includes(contentOf(posix.join(posix.dirname(file), request))));
  },
  'shared code names no mode, enemy or goal': (file, nodes) => {
    if (!/^src\/(game|render|audio)\//.test(file) || contentOf(file) || REGISTRIES.test(file.replace('.ts', '')))
      return [];
    // A level's pieces are content too, with names of their own.
    if (file.startsWith('src/game/levels/')) return [];
    return nodes.map(textOf).filter((text) => CONTENT_NAMES.has(text));
  },
  'only screens and flows open or close a screen': (file, nodes) => {
    if (/\.tsx$|flows?\.ts$|^src\/debug\//.test(file)) return [];
    const isStack = (node) => (node?.property ?? node)?.name === 'nav';
    return nodes
      .filter(({ object, property }) => isStack(object) && OPENERS.includes(property.name))
      .map(({ property }) => `nav.${property.name}`);
  },
  'text for players is a message': (file, nodes) => {
    if (!/^src\/(ui|shell|features|modes|input)\//.test(file)) return [];
    const excused = new Set(
      nodes
        .filter(({ callee }) => ['t', 'msg', 'rich', 'Error'].includes(callee?.name))
        .flatMap((call) => [call.arguments[0], ...(call.arguments[0]?.quasis ?? [])]),
    );
    const texts = nodes.flatMap((node) => {
      if (node.type === 'JSXText') return /[a-z]{2}/i.test(node.value) ? node.value.trim() : [];
      if (node.type === 'JSXAttribute') return SPOKEN.includes(node.name.name) ? (node.value?.value ?? []) : [];
      return !excused.has(node) && /\b[A-Z][a-z]+ [a-z]/.test(textOf(node) ?? '') ? textOf(node) : [];
    });
    return texts.filter((text) => !NEVER_TRANSLATED.test(text));
  },
  'the rules have no sentences': (file, nodes) =>
    file.startsWith('src/game/') ? nodes.map(textOf).filter((text) => /[a-z] [a-z]/i.test(text ?? '')) : [],
  'no other layer takes the first ship for its own': (file, nodes) => {
    const isShips = (node) => (node?.property ?? node)?.name === 'ships';
    const takesFirst = ({ type, name, object, property, id, init }) =>
      name === 'leadShip' ||
      (type === 'MemberExpression' && isShips(object) && property.value === 0) ||
      (id?.type === 'ArrayPattern' && isShips(init));
    return file.startsWith('src/game/') ? [] : nodes.filter(takesFirst).map(() => 'the first ship');
  },
};

const faultsIn = (rule, file, source) => RULES[rule](file, nodesIn(file, source));

test.each(Object.keys(RULES))('%s', (rule) => {
  expect(SOURCES.flatMap(([file, nodes]) => RULES[rule](file, nodes).map((fault) => `${file}: ${fault}`))).toEqual([]);
});

test.each([
  ['src/game/snapshot/mend.ts', "import { BASTION } from '../enemies/bastion';"],
  ['src/game/enemies/moves.ts', "import { MINE } from './mine';"],
  ['src/render/view.ts', "import type { StormState } from '../game/modes/storm/state';"],
  ['src/game/modes/storm/rules.ts', "export { GOALS } from '../expedition/goals';"],
  ['src/audio/cues.ts', "const isLoud = event.kind === 'warden';"],
  ['src/render/view.ts', "const isWide = run.mode.id === 'storm';"],
  ['src/game/tick.ts', "const isTowing = goal === 'tow';"],
  ['src/game/modes/storm/rules.ts', "report(run, 'The Heart breaks');"],
  ['src/ui/hud/radar.tsx', 'const centre = run.ships[0].body.position;'],
  ['src/render/view.ts', 'const [ship] = run.ships;'],
  ['src/features/online/service.ts', "this.parts.nav.open({ name: 'lobby' });"],
  ['src/features/play/title.tsx', 'const play = <Button>Play</Button>;'],
  ['src/features/play/title.tsx', 'const menu = <Menu label="Menu" />;'],
  ['src/features/play/flows.ts', "notices.say('bad', 'Could not save.');"],
  ['src/audio/winch.ts', 'follow(leadShip(run));'],
])('%s may not say: %s', (file, source) => {
  expect(Object.keys(RULES).flatMap((rule) => faultsIn(rule, file, source))).toHaveLength(1);
});
