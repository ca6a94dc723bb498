import type { Hull } from '../../game/entities/ship-spec';
import type { ShopItem } from '../../game/modes/expedition/dock';
import type { LessonId } from '../../game/modes/expedition/lessons';
import { type GoalName, REGIONS, type SectorName, type SetPieceName } from '../../game/modes/expedition/sectors';
import type { Stop } from '../../game/modes/expedition/state';
import type { BoostName, DifficultyName, RelicName } from '../../game/modes/expedition/tables';
import type { UpgradeName } from '../../game/modes/expedition/upgrades';
import type { WeaponName } from '../../game/weapons';
import { type Message, msg } from '../../text';
import type { Lesson } from '../text';

export interface Described {
  name: Message;
  text: Message;
}

export const worded = ({ name, text }: Described): { name: string; text: string } => ({ name: name(), text: text() });

export const SECTOR_TITLES: Record<SectorName, Message> = {
  shallows: msg('The Shallows'),
  scrapyard: msg('Scrapyard'),
  hailstones: msg('Hailstones'),
  relay: msg('Relay Nine'),
  claim: msg('Old Claim'),
  tollway: msg('Tollway'),
  glitter: msg('Glitter Drift'),
  quarry: msg('The Quarry'),
  landslide: msg('Landslide'),
  gate: msg('The Gate'),
  floes: msg('The Floes'),
  post: msg('Listening Post'),
  blizzard: msg('Blizzard'),
  outpost: msg('Cold Harbour'),
  seam: msg('Blue Seam'),
  eddy: msg('The Eddy'),
  passage: msg('North Passage'),
  icefall: msg('The Thaw'),
  glacier: msg('Glacier Run'),
  powder: msg('Powder Keg'),
  whirlpools: msg('The Whirlpools'),
  firefall: msg('Firefall'),
  lighthouse: msg('Last Light'),
  crucible: msg('The Crucible'),
  anvil: msg('The Anvil'),
  gauntlet: msg('The Gauntlet'),
  backdraft: msg('Backdraft'),
  horizon: msg('The Horizon'),
};

const REGION_TEXT: Record<(typeof REGIONS)[number]['name'], Described> = {
  belt: { name: msg('The Shattered Belt'), text: msg('Iron and mines') },
  reach: { name: msg('Frost Reach'), text: msg('Ice and hunters') },
  deep: { name: msg('Ember Deep'), text: msg('Volatile rock and gravity wells') },
};

export const regionText = (region: number): Described => REGION_TEXT[REGIONS[region].name];

export const GOAL_TITLES: Record<GoalName, Message> = {
  clear: msg('Clear the field'),
  survive: msg('Survive the storm'),
  protect: msg('Protect the station'),
  gather: msg('Gather ore'),
  tow: msg('Tow the pods home'),
  convoy: msg('Escort the convoy'),
  crack: msg('Crack the bases'),
  outrun: msg('Outrun the collapse'),
  boss: msg('Boss'),
};

/** Shown under a sector's name as the sector begins. */
export const GOAL_HINTS: Record<Exclude<GoalName, 'boss'>, Message> = {
  clear: msg('Beat every wave, and then their leader'),
  survive: msg('Last until the storm has passed'),
  protect: msg('Keep rocks and raiders off the station'),
  gather: msg('Break the green rocks, and fly through the ore'),
  tow: msg('Hook each pod with the tether, and hold on'),
  convoy: msg('Clear the haulers’ way through the streams'),
  crack: msg('Guns do nothing to a base. Throw rocks at it'),
  outrun: msg('Fly east, ahead of the fire'),
};

export const SET_PIECE_TEXT: Record<SetPieceName, Described> = {
  wing: { name: msg('Three wings'), text: msg('Fighters from every side') },
  swarm: { name: msg('The swarm'), text: msg('Swing a rock through it') },
  avalanche: { name: msg('Avalanche'), text: msg('Make a gap, or find one') },
  comets: { name: msg('Comets'), text: msg('Get out of their lanes, or hook one') },
  minefield: { name: msg('Minefield'), text: msg('Break out before it closes') },
  powder: { name: msg('Powder ring'), text: msg('One shot sets it all off') },
  motherlode: { name: msg('Motherlode'), text: msg('Rich ore, and you are not the first') },
  pack: { name: msg('The pack'), text: msg('Hunters all round') },
  crossfire: { name: msg('Crossfire'), text: msg('Keep moving, and keep a rock between') },
  phalanx: { name: msg('Phalanx'), text: msg('Tear off a plate, and throw it back') },
  rogue: { name: msg('Rogue giant'), text: msg('It will not stop for you') },
  nest: { name: msg('Serpents’ nest'), text: msg('Go for the heads') },
  slingers: { name: msg('Slingers'), text: msg('Catch what they throw') },
};

export const WEAPON_TEXT: Record<WeaponName, Described> = {
  cannon: { name: msg('Cannon'), text: msg('A steady stream, at any range.') },
  scatter: { name: msg('Scatter', 'weapon'), text: msg('A cone of pellets. Get close.') },
  beam: { name: msg('Beam'), text: msg('Short, and never needs a lead.') },
  missiles: { name: msg('Missiles'), text: msg('Slow pairs that seek and burst.') },
  rail: { name: msg('Rail', 'weapon'), text: msg('One slug through a whole line.') },
};

/** What the map promises for a sector. */
export const REWARD_TEXT: Record<Stop['reward'], Described> = {
  coins: { name: msg('Coins'), text: msg('Double pay') },
  repair: { name: msg('Repair', 'noun'), text: msg('Full repair') },
  supplies: { name: msg('Supplies'), text: msg('A bomb and a kit') },
  upgrade: { name: msg('Upgrade', 'noun'), text: msg('Free upgrade') },
  relic: { name: msg('Relic'), text: msg('A relic') },
};

/** What the dock says of the reward afterwards. */
export const REWARD_REPORTS: Record<Stop['reward'], Message> = {
  coins: msg('That is double the usual pay.'),
  repair: msg('Your hull is fully repaired.'),
  supplies: msg('You also get a bomb and a repair kit.'),
  upgrade: msg('You also get a free upgrade.'),
  relic: msg('You also get a relic.'),
};

export const BOOST_TITLES: Record<BoostName, Message> = {
  overdrive: msg('Overdrive'),
  trident: msg('Trident'),
  aegis: msg('Aegis'),
};

export const DIFFICULTY_TEXT: Record<DifficultyName, Described> = {
  cadet: { name: msg('Cadet'), text: msg('Forgiving. Checkpoints.') },
  veteran: { name: msg('Veteran'), text: msg('A real fight. Checkpoints.') },
  ace: { name: msg('Ace'), text: msg('Merciless. No checkpoints.') },
};

export const HULL_TEXT: Record<Hull, Described> = {
  kestrel: { name: msg('Kestrel'), text: msg('Balanced and dependable.') },
  wasp: { name: msg('Wasp'), text: msg('Quick, sharp and thin-skinned.') },
  bulwark: { name: msg('Bulwark'), text: msg('Slow and armoured, with a ramming shield.') },
};

export const RELIC_TEXT: Record<RelicName, Described> = {
  sting: { name: msg('Courier’s Sting'), text: msg('The drive pin of a ship that outran its own distress call.') },
  lamp: { name: msg('Miner’s Lamp'), text: msg('Still warm, after two centuries in the dark.') },
  coin: { name: msg('Brass Token'), text: msg('Good for three lives at a machine nobody has found.') },
  keel: { name: msg('Icebreaker’s Keel'), text: msg('It has hit everything in the Reach, and has no dent.') },
  seed: { name: msg('Frozen Seed'), text: msg('It leans towards whichever star is nearest.') },
  bell: { name: msg('Silent Bell'), text: msg('Rings only in vacuum.') },
  compass: { name: msg('Bent Compass'), text: msg('Points at where you will be.') },
  ember: { name: msg('First Ember'), text: msg('Older than the sun that it fell from.') },
  glass: { name: msg('Horizon Glass'), text: msg('Shows the sky as it was an hour from now.') },
};

export const UPGRADE_TEXT: Record<UpgradeName, Described> = {
  damage: { name: msg('Heavy rounds'), text: msg('+50% damage') },
  rapid: { name: msg('Autoloader'), text: msg('+20% rate of fire') },
  spread: { name: msg('Spread gun'), text: msg('One more barrel, sharing the charge') },
  pierce: { name: msg('Piercing rounds'), text: msg('Shots fly on through a kill') },
  homing: { name: msg('Seekers'), text: msg('Shots curve to a target') },
  flak: { name: msg('Flak shells'), text: msg('Shots burst on impact') },
  tailGun: { name: msg('Tail gun'), text: msg('Also fires backwards') },
  coils: { name: msg('Rail coils'), text: msg('+25% shot speed and range') },
  plating: { name: msg('Hull plating'), text: msg('+25 maximum health') },
  armour: { name: msg('Ablative armour'), text: msg('−15% damage taken') },
  capacitor: { name: msg('Capacitor'), text: msg('Shield lasts 50% longer') },
  ram: { name: msg('Shield ram'), text: msg('The shield breaks what it hits') },
  nanites: { name: msg('Nanites'), text: msg('The hull slowly mends') },
  thrusters: { name: msg('Thrusters'), text: msg('+25% thrust, quicker jumps') },
  magnet: { name: msg('Tractor field'), text: msg('Pulls pickups from further') },
  refinery: { name: msg('Refinery'), text: msg('Coins are worth 50% more') },
};

/** The texts take the tuning's `dockRepair` and `kitRepair` as values. */
export const SHOP_TEXT: Record<ShopItem['id'], Described> = {
  repair: { name: msg('Repair', 'noun'), text: msg('Restores {dockRepair, number} health now') },
  repairKits: { name: msg('Repair kit'), text: msg('Restores {kitRepair, number} health in flight') },
  bombs: { name: msg('Bomb'), text: msg('Smashes all that is near') },
  ...UPGRADE_TEXT,
};

export const LESSON_TEXT: Record<LessonId, Lesson> = {
  turn: { text: msg('Turn', 'verb'), controls: ['left', 'right'] },
  thrust: { text: msg('Thrust, and reverse to slow down'), controls: ['forward', 'reverse'] },
  fire: { text: msg('Fire. Hold to keep firing'), controls: ['fire'] },
  shield: { text: msg('Hold the shield to bounce off rocks'), controls: ['shield'] },
  coins: { text: msg('Fly near coins to pull them in'), controls: [] },
  hyperspace: { text: msg('Hyperspace jumps you out of trouble'), controls: ['hyperspace'] },
  bomb: { text: msg('Crowded? Use a bomb'), controls: ['bomb'] },
  repair: { text: msg('A repair kit mends a damaged hull'), controls: ['repair'] },
};
