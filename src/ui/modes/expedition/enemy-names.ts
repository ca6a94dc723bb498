import type { CraftName } from '../../../game/enemies';
import { CRAFT_NAMES, ENEMIES } from '../../../game/enemies';
import type { Described } from './names';

/** What each does, and the answer to it. The answer is also what is said when it first comes. */
export const ENEMY_TEXT: Record<CraftName, Described & { answer: string }> = {
  fighter: {
    name: 'Fighter',
    text: 'Flies in a V and strafes.',
    answer: 'Shoot the leader, and the rest hold their fire',
  },
  largeSaucer: {
    name: 'Saucer',
    text: 'Crosses in file, firing anywhere.',
    answer: 'One shot, or any rock, is enough',
  },
  mite: {
    name: 'Mite',
    text: 'Wheels round you in a swarm, and dives.',
    answer: 'Hook a rock, and let it sweep them up',
  },
  mine: { name: 'Mine', text: 'Creeps up, and blows up.', answer: 'Shoot it early, or hook it and throw it' },
  hunter: {
    name: 'Hunter',
    text: 'Stops, shows its line, and dashes down it.',
    answer: 'Step off the line, and shoot as it passes',
  },
  bearer: {
    name: 'Shield-bearer',
    text: 'Advances behind a plate that stops all shots.',
    answer: 'Tear its plate off with the tether',
  },
  sniper: {
    name: 'Sniper',
    text: 'Keeps away, and fires too fast to dodge.',
    answer: 'Move when its line stops following you',
  },
  satellite: {
    name: 'Satellite',
    text: 'Splits into three hunters.',
    answer: 'Break it from afar, when you are ready',
  },
  smallSaucer: {
    name: 'Marksman',
    text: 'A small saucer that aims.',
    answer: 'Never stand still while one is crossing',
  },
  tug: { name: 'Tug', text: 'Throws rocks, and catches yours.', answer: 'Hook its rock in flight, or use your guns' },
  serpent: { name: 'Serpent', text: 'Coils round you and lunges. Cut in two, it is two.', answer: 'Go for the head' },
  layer: {
    name: 'Mine-layer',
    text: 'Circles you, and fences you in.',
    answer: 'Lead your aim, or throw its mines back',
  },
  carrier: {
    name: 'Carrier',
    text: 'Launches mites and fighters without end.',
    answer: 'Kill it first. A boulder is quickest',
  },
  gunship: {
    name: 'Gunship',
    text: 'Leads the last wave, and fires in fans.',
    answer: 'Its turrets shield it. Shoot those first',
  },
  bastion: { name: 'Bastion', text: 'A base that no gun can hurt.', answer: 'Throw rocks at it, or its own turrets' },
  warden: {
    name: 'The Warden',
    text: 'A fortress: a wall, then beams, then a wheel.',
    answer: 'Shoot its turrets. Tear off its plates, and throw them',
  },
  lancer: {
    name: 'The Lancer',
    text: 'A dreadnought: charges, broadsides and a lance.',
    answer: 'Let it charge, and shoot the reactor on its tail',
  },
  maw: {
    name: 'The Maw',
    text: 'A well with teeth: it flails, inhales and hunts.',
    answer: 'Cut off its arms, and throw them back',
  },
};

const OTHER_CAUSES: Record<string, string> = {
  blast: 'an explosion',
  collapse: 'the collapse',
  buoy: 'a chain of mines',
  segment: 'a serpent',
  turret: 'a turret',
  plate: 'a shield-bearer’s plate',
  barbican: 'a boss’s armour',
  reactor: 'the Lancer',
  pylon: 'the Maw',
  vertebra: 'the Maw’s arm',
  claw: 'the Maw’s claw',
  comet: 'a comet',
  meteor: 'a meteor',
  giant: 'a giant rock',
  scrap: 'drifting scrap',
};

/** "a sniper", "the Maw". */
export function causeText(cause: string): string {
  const craft = CRAFT_NAMES.find((name) => name === cause);
  if (!craft) return Object.hasOwn(OTHER_CAUSES, cause) ? OTHER_CAUSES[cause] : 'a rock';
  const { name } = ENEMY_TEXT[craft];
  return ENEMIES[craft].isBoss ? name.replace('The', 'the') : `a ${name.toLowerCase()}`;
}
