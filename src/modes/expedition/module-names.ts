import type { ModuleGroup, ModuleName } from '../../game/modes/expedition/modules/names';
import type { RelicName, Unlockable } from '../../game/modes/expedition/tables';
import { RELICS } from '../../game/modes/expedition/tables';
import type { Described } from './names';
import { HULL_TEXT, WEAPON_TEXT } from './names';

export const MODULE_TEXT: Record<ModuleName, Described & { price?: string }> = {
  ricochet: { name: 'Ricochet', text: 'A shot that kills flies on at another enemy.' },
  splinter: { name: 'Splinter', text: 'Rocks that you shoot burst into shrapnel.' },
  arc: { name: 'Arc coil', text: 'Every fourth hit leaps through three more enemies.' },
  detonator: { name: 'Detonator', text: 'All but the smallest enemies explode as they die.' },
  frost: { name: 'Frost rounds', text: 'What you hit moves and attacks slowly.' },
  thermite: { name: 'Thermite', text: 'What you hit burns, and passes the fire on as it dies.' },
  broadside: { name: 'Broadside', text: 'Your weapon also fires from both flanks.' },
  emplacement: { name: 'Emplacement', text: 'Stop dead, and your weapon goes into a frenzy.' },
  hornets: { name: 'Hornet nest', text: 'Every fourth kill lets out three missiles.' },
  warhead: { name: 'Warhead', text: 'A throw’s first kill is a great explosion.' },
  livewire: { name: 'Live wire', text: 'What you swing shocks the enemies near it.' },
  echo: { name: 'Echo', text: 'Two blocks of ice fly with every throw.' },
  forge: { name: 'Forge', text: 'A small rock that you hook becomes a heavy slab.' },
  printer: { name: 'Rock printer', text: 'With nothing to hook, the tether makes a bomb to throw.' },
  outrider: { name: 'Outrider', text: 'What you swing becomes a gun turret.' },
  tithe: { name: 'Tithe', text: 'Kills by the tether mend your hull and shield.' },
  shepherd: { name: 'Shepherd', text: 'Throws curve from one enemy to the next.' },
  drone: { name: 'Drone', text: 'A drone circles you, and picks its own targets.' },
  halo: { name: 'Halo', text: 'Three blades circle you, and cut what comes near.' },
  interceptor: { name: 'Interceptor', text: 'Shoots down a shot that is about to hit you.' },
  mirror: { name: 'Mirror', text: 'Your shield sends shots back.' },
  repulsor: { name: 'Repulsor', text: 'Raising the shield blasts everything away.' },
  afterburner: { name: 'Afterburner', text: 'Thrust leaves a trail of fire.' },
  partingGift: { name: 'Gatecrasher', text: 'Hyperspace is ready sooner, and you arrive with a blast.' },
  spite: { name: 'Spite', text: 'When you are hurt, you fire in every direction.' },
  phoenix: { name: 'Phoenix', text: 'Once in a sector, you come back from a wreck in a blast.' },
  mint: { name: 'Mint', text: 'Each coin that you pick up fires two missiles.' },
  glass: {
    name: 'Glass cannon',
    text: 'Shots hit far harder, and fly on through kills.',
    price: 'Two fifths of your hull',
  },
  leech: { name: 'Leech', text: 'Kills mend your hull.', price: 'It drains to half when you do not kill' },
  greed: { name: 'Greed', text: 'Enemies drop far more coins.', price: 'Each hit spills some' },
  berserk: { name: 'Berserk', text: 'The more damaged you are, the faster you fire.', price: 'Half your shield' },
  blunderbuss: { name: 'Blunderbuss', text: 'Two more barrels.', price: 'Short range, and it kicks you backwards' },
};

export const GROUP_TITLES: Record<ModuleGroup, string> = {
  guns: 'Guns',
  tether: 'Tether',
  hull: 'Hull',
  bargains: 'Bargain',
};

const UNLOCKABLES: Record<Unlockable, Described> = { ...HULL_TEXT, ...WEAPON_TEXT, ...MODULE_TEXT };

/** "Unlocks Wasp and Beam." */
export function unlocksText(relic: RelicName): string {
  return `Unlocks ${RELICS[relic].unlocks.map((thing) => UNLOCKABLES[thing].name).join(' and ')}.`;
}
