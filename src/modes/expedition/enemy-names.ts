import type { CraftName } from '../../game/enemies';
import { CRAFT_NAMES } from '../../game/enemies';
import type { Described } from './names';

/** `inSentence` fills "Wrecked by …". `answer` is how to beat it, and is shown when it first comes. */
export const ENEMY_TEXT: Record<CraftName, Described & { inSentence: string; answer: string }> = {
  fighter: {
    name: 'Fighter',
    inSentence: 'a fighter',
    text: 'Flies in a V and strafes.',
    answer: 'Shoot the leader, and the rest hold their fire',
  },
  largeSaucer: {
    name: 'Saucer',
    inSentence: 'a saucer',
    text: 'Crosses in file, firing anywhere.',
    answer: 'One shot, or any rock, is enough',
  },
  mite: {
    name: 'Mite',
    inSentence: 'a mite',
    text: 'Wheels round you in a swarm, and dives.',
    answer: 'Hook a rock, and let it sweep them up',
  },
  mine: {
    name: 'Mine',
    inSentence: 'a mine',
    text: 'Creeps up, and blows up.',
    answer: 'Shoot it early, or hook it and throw it',
  },
  hunter: {
    name: 'Hunter',
    inSentence: 'a hunter',
    text: 'Stops, shows its line, and dashes down it.',
    answer: 'Step off the line, and shoot as it passes',
  },
  bearer: {
    name: 'Shield-bearer',
    inSentence: 'a shield-bearer',
    text: 'Advances behind a plate that stops all shots.',
    answer: 'Tear its plate off with the tether',
  },
  sniper: {
    name: 'Sniper',
    inSentence: 'a sniper',
    text: 'Keeps away, and fires too fast to dodge.',
    answer: 'Move when its line stops following you',
  },
  satellite: {
    name: 'Satellite',
    inSentence: 'a satellite',
    text: 'Splits into three hunters.',
    answer: 'Break it from afar, when you are ready',
  },
  smallSaucer: {
    name: 'Marksman',
    inSentence: 'a marksman',
    text: 'A small saucer that aims.',
    answer: 'Never stand still while one is crossing',
  },
  tug: {
    name: 'Tug',
    inSentence: 'a tug',
    text: 'Throws rocks, and catches yours.',
    answer: 'Hook its rock in flight, or use your guns',
  },
  serpent: {
    name: 'Serpent',
    inSentence: 'a serpent',
    text: 'Coils round you and lunges. Cut in two, it is two.',
    answer: 'Go for the head',
  },
  layer: {
    name: 'Mine-layer',
    inSentence: 'a mine-layer',
    text: 'Circles you, and fences you in.',
    answer: 'Lead your aim, or throw its mines back',
  },
  carrier: {
    name: 'Carrier',
    inSentence: 'a carrier',
    text: 'Launches mites and fighters without end.',
    answer: 'Kill it first. A boulder is quickest',
  },
  gunship: {
    name: 'Gunship',
    inSentence: 'a gunship',
    text: 'Leads the last wave, and fires in fans.',
    answer: 'Its turrets shield it. Shoot those first',
  },
  bastion: {
    name: 'Bastion',
    inSentence: 'a bastion',
    text: 'A base that no gun can hurt.',
    answer: 'Throw rocks at it, or its own turrets',
  },
  warden: {
    name: 'The Warden',
    inSentence: 'the Warden',
    text: 'A fortress: a wall, then beams, then a wheel.',
    answer: 'Shoot its turrets. Tear off its plates, and throw them',
  },
  lancer: {
    name: 'The Lancer',
    inSentence: 'the Lancer',
    text: 'A dreadnought: charges, broadsides and a lance.',
    answer: 'Let it charge, and shoot the reactor on its tail',
  },
  maw: {
    name: 'The Maw',
    inSentence: 'the Maw',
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
  if (craft) return ENEMY_TEXT[craft].inSentence;
  return Object.hasOwn(OTHER_CAUSES, cause) ? OTHER_CAUSES[cause] : 'a rock';
}
