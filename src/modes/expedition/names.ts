import type { Hull } from '../../game/entities/ship-spec';
import type { ShopItem } from '../../game/modes/expedition/dock';
import type { LessonId } from '../../game/modes/expedition/lessons';
import type { GoalName, SectorName, SetPieceName } from '../../game/modes/expedition/sectors';
import { REGIONS } from '../../game/modes/expedition/sectors';
import type { Stop } from '../../game/modes/expedition/state';
import type { BoostName, DifficultyName, RelicName } from '../../game/modes/expedition/tables';
import type { ExpeditionTuning } from '../../game/modes/expedition/tuning';
import type { UpgradeName } from '../../game/modes/expedition/upgrades';
import type { WeaponName } from '../../game/weapons';
import type { Briefing } from '../text';

// What everything in the campaign is called. The compiler asks for a row when the rules gain one.

export interface Described {
  name: string;
  text: string;
}

export const SECTOR_TITLES: Record<SectorName, string> = {
  shallows: 'The Shallows',
  scrapyard: 'Scrapyard',
  hailstones: 'Hailstones',
  relay: 'Relay Nine',
  claim: 'Old Claim',
  tollway: 'Tollway',
  glitter: 'Glitter Drift',
  quarry: 'The Quarry',
  landslide: 'Landslide',
  gate: 'The Gate',
  floes: 'The Floes',
  post: 'Listening Post',
  blizzard: 'Blizzard',
  outpost: 'Cold Harbour',
  seam: 'Blue Seam',
  eddy: 'The Eddy',
  passage: 'North Passage',
  icefall: 'The Thaw',
  glacier: 'Glacier Run',
  powder: 'Powder Keg',
  whirlpools: 'The Whirlpools',
  firefall: 'Firefall',
  lighthouse: 'Last Light',
  crucible: 'The Crucible',
  anvil: 'The Anvil',
  gauntlet: 'The Gauntlet',
  backdraft: 'Backdraft',
  horizon: 'The Horizon',
};

const REGION_TEXT: Record<(typeof REGIONS)[number]['name'], Described> = {
  belt: { name: 'The Shattered Belt', text: 'Iron and mines' },
  reach: { name: 'Frost Reach', text: 'Ice and hunters' },
  deep: { name: 'Ember Deep', text: 'Volatile rock and gravity wells' },
};

export const regionText = (region: number): Described => REGION_TEXT[REGIONS[region].name];

export const GOAL_TITLES: Record<GoalName, string> = {
  clear: 'Clear the field',
  survive: 'Survive the storm',
  protect: 'Protect the station',
  gather: 'Gather ore',
  tow: 'Tow the pods home',
  convoy: 'Escort the convoy',
  crack: 'Crack the bases',
  outrun: 'Outrun the collapse',
  boss: 'Boss',
};

/** Under a sector's name, as it begins. */
export const GOAL_HINTS: Record<Exclude<GoalName, 'boss'>, string> = {
  clear: 'Beat every wave, and then their leader',
  survive: 'Last until the storm has passed',
  protect: 'Keep rocks and raiders off the station',
  gather: 'Break the green rocks, and fly through the ore',
  tow: 'Hook each pod with the tether, and hold on',
  convoy: 'Clear the haulers’ way through the streams',
  crack: 'Guns do nothing to a base. Throw rocks at it',
  outrun: 'Fly east, ahead of the fire',
};

export const SET_PIECE_TEXT: Record<SetPieceName, Described> = {
  wing: { name: 'Three wings', text: 'Fighters from every side' },
  swarm: { name: 'The swarm', text: 'Swing a rock through it' },
  avalanche: { name: 'Avalanche', text: 'Make a gap, or find one' },
  comets: { name: 'Comets', text: 'Get out of their lanes, or hook one' },
  minefield: { name: 'Minefield', text: 'Break out before it closes' },
  powder: { name: 'Powder ring', text: 'One shot sets it all off' },
  motherlode: { name: 'Motherlode', text: 'Rich ore, and you are not the first' },
  pack: { name: 'The pack', text: 'Hunters all round' },
  crossfire: { name: 'Crossfire', text: 'Keep moving, and keep a rock between' },
  phalanx: { name: 'Phalanx', text: 'Tear off a plate, and throw it back' },
  rogue: { name: 'Rogue giant', text: 'It will not stop for you' },
  nest: { name: 'Serpents’ nest', text: 'Go for the heads' },
  slingers: { name: 'Slingers', text: 'Catch what they throw' },
};

export const WEAPON_TEXT: Record<WeaponName, Described> = {
  cannon: { name: 'Cannon', text: 'A steady stream, at any range.' },
  scatter: { name: 'Scatter', text: 'A cone of pellets. Get close.' },
  beam: { name: 'Beam', text: 'Short, and never needs a lead.' },
  missiles: { name: 'Missiles', text: 'Slow pairs that seek and burst.' },
  rail: { name: 'Rail', text: 'One slug through a whole line.' },
};

/** `text` is what the map promises, and `report` what the dock says afterwards. */
export const REWARD_TEXT: Record<Stop['reward'], Described & { report: string }> = {
  coins: { name: 'Coins', text: 'Double pay', report: 'That is double the usual pay.' },
  repair: { name: 'Repair', text: 'Full repair', report: 'Your hull is fully repaired.' },
  supplies: { name: 'Supplies', text: 'A bomb and a kit', report: 'You also get a bomb and a repair kit.' },
  upgrade: { name: 'Upgrade', text: 'Free upgrade', report: 'You also get a free upgrade.' },
  relic: { name: 'Relic', text: 'A relic', report: 'You also get a relic.' },
};

export const BOOST_TITLES: Record<BoostName, string> = { overdrive: 'Overdrive', trident: 'Trident', aegis: 'Aegis' };

export const DIFFICULTY_TEXT: Record<DifficultyName, Described> = {
  cadet: { name: 'Cadet', text: 'Forgiving. Checkpoints.' },
  veteran: { name: 'Veteran', text: 'A real fight. Checkpoints.' },
  ace: { name: 'Ace', text: 'Merciless. No checkpoints.' },
};

export const HULL_TEXT: Record<Hull, Described> = {
  kestrel: { name: 'Kestrel', text: 'Balanced and dependable.' },
  wasp: { name: 'Wasp', text: 'Quick, sharp and thin-skinned.' },
  bulwark: { name: 'Bulwark', text: 'Slow and armoured, with a ramming shield.' },
};

export const RELIC_TEXT: Record<RelicName, Described> = {
  sting: { name: 'Courier’s Sting', text: 'The drive pin of a ship that outran its own distress call.' },
  lamp: { name: 'Miner’s Lamp', text: 'Still warm, after two centuries in the dark.' },
  coin: { name: 'Brass Token', text: 'Good for three lives at a machine nobody has found.' },
  keel: { name: 'Icebreaker’s Keel', text: 'It has hit everything in the Reach, and has no dent.' },
  seed: { name: 'Frozen Seed', text: 'It leans towards whichever star is nearest.' },
  bell: { name: 'Silent Bell', text: 'Rings only in vacuum.' },
  compass: { name: 'Bent Compass', text: 'Points at where you will be.' },
  ember: { name: 'First Ember', text: 'Older than the sun that it fell from.' },
  glass: { name: 'Horizon Glass', text: 'Shows the sky as it was an hour from now.' },
};

export const UPGRADE_TEXT: Record<UpgradeName, Described> = {
  damage: { name: 'Heavy rounds', text: '+50% damage' },
  rapid: { name: 'Autoloader', text: '+20% rate of fire' },
  spread: { name: 'Spread gun', text: 'One more barrel, sharing the charge' },
  pierce: { name: 'Piercing rounds', text: 'Shots fly on through a kill' },
  homing: { name: 'Seekers', text: 'Shots curve to a target' },
  flak: { name: 'Flak shells', text: 'Shots burst on impact' },
  tailGun: { name: 'Tail gun', text: 'Also fires backwards' },
  coils: { name: 'Rail coils', text: '+25% shot speed and range' },
  plating: { name: 'Hull plating', text: '+25 maximum health' },
  armour: { name: 'Ablative armour', text: '−15% damage taken' },
  capacitor: { name: 'Capacitor', text: 'Shield lasts 50% longer' },
  ram: { name: 'Shield ram', text: 'The shield breaks what it hits' },
  nanites: { name: 'Nanites', text: 'The hull slowly mends' },
  thrusters: { name: 'Thrusters', text: '+25% thrust, quicker jumps' },
  magnet: { name: 'Tractor field', text: 'Pulls pickups from further' },
  refinery: { name: 'Refinery', text: 'Coins are worth 50% more' },
};

export function shopText({ dockRepair, kitRepair }: ExpeditionTuning): Record<ShopItem['id'], Described> {
  return {
    repair: { name: 'Repair', text: `Restores ${dockRepair} health now` },
    repairKits: { name: 'Repair kit', text: `Restores ${kitRepair} health in flight` },
    bombs: { name: 'Bomb', text: 'Smashes all that is near' },
    ...UPGRADE_TEXT,
  };
}

export const LESSON_TEXT: Record<LessonId, Briefing['lesson']> = {
  turn: { text: 'Turn', controls: ['left', 'right'] },
  thrust: { text: 'Thrust, and reverse to slow down', controls: ['forward', 'reverse'] },
  fire: { text: 'Fire. Hold to keep firing', controls: ['fire'] },
  shield: { text: 'Hold the shield to bounce off rocks', controls: ['shield'] },
  coins: { text: 'Fly near coins to pull them in', controls: [] },
  hyperspace: { text: 'Hyperspace jumps you out of trouble', controls: ['hyperspace'] },
  bomb: { text: 'Crowded? Use a bomb', controls: ['bomb'] },
  repair: { text: 'A repair kit mends a damaged hull', controls: ['repair'] },
};
