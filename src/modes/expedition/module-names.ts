import type { ModuleGroup, ModuleName } from '../../game/modes/expedition/modules/names';
import { RELICS, type RelicName, type Unlockable } from '../../game/modes/expedition/tables';
import { type Message, msg, t } from '../../text';
import { andList } from '../../text/format';
import { type Described, HULL_TEXT, WEAPON_TEXT } from './names';

export const MODULE_TEXT: Record<ModuleName, Described> = {
  ricochet: { name: msg('Ricochet'), text: msg('A shot that kills flies on at another enemy.') },
  splinter: { name: msg('Splinter'), text: msg('Rocks that you shoot burst into shrapnel.') },
  arc: { name: msg('Arc coil'), text: msg('Every fourth hit leaps through three more enemies.') },
  detonator: { name: msg('Detonator'), text: msg('All but the smallest enemies explode as they die.') },
  frost: { name: msg('Frost rounds'), text: msg('What you hit moves and attacks slowly.') },
  thermite: { name: msg('Thermite'), text: msg('What you hit burns, and passes the fire on as it dies.') },
  broadside: { name: msg('Broadside'), text: msg('Your weapon also fires from both flanks.') },
  emplacement: { name: msg('Emplacement'), text: msg('Stop dead, and your weapon goes into a frenzy.') },
  hornets: { name: msg('Hornet nest'), text: msg('Every fourth kill lets out three missiles.') },
  warhead: { name: msg('Warhead'), text: msg('A throw’s first kill is a great explosion.') },
  livewire: { name: msg('Live wire'), text: msg('What you swing shocks the enemies near it.') },
  echo: { name: msg('Echo'), text: msg('Two blocks of ice fly with every throw.') },
  forge: { name: msg('Forge'), text: msg('A small rock that you hook becomes a heavy slab.') },
  printer: { name: msg('Rock printer'), text: msg('With nothing to hook, the tether makes a bomb to throw.') },
  outrider: { name: msg('Outrider'), text: msg('What you swing becomes a gun turret.') },
  tithe: { name: msg('Tithe'), text: msg('Kills by the tether mend your hull and shield.') },
  shepherd: { name: msg('Shepherd'), text: msg('Throws curve from one enemy to the next.') },
  drone: { name: msg('Drone'), text: msg('A drone circles you, and picks its own targets.') },
  halo: { name: msg('Halo'), text: msg('Three blades circle you, and cut what comes near.') },
  interceptor: { name: msg('Interceptor'), text: msg('Shoots down a shot that is about to hit you.') },
  mirror: { name: msg('Mirror'), text: msg('Your shield sends shots back.') },
  repulsor: { name: msg('Repulsor'), text: msg('Raising the shield blasts everything away.') },
  afterburner: { name: msg('Afterburner'), text: msg('Thrust leaves a trail of fire.') },
  partingGift: { name: msg('Gatecrasher'), text: msg('Hyperspace is ready sooner, and you arrive with a blast.') },
  spite: { name: msg('Spite'), text: msg('When you are hurt, you fire in every direction.') },
  phoenix: { name: msg('Phoenix'), text: msg('Once in a sector, you come back from a wreck in a blast.') },
  mint: { name: msg('Mint'), text: msg('Each coin that you pick up fires two missiles.') },
  glass: { name: msg('Glass cannon'), text: msg('Shots hit far harder, and fly on through kills.') },
  leech: { name: msg('Leech'), text: msg('Kills mend your hull.') },
  greed: { name: msg('Greed'), text: msg('Enemies drop far more coins.') },
  berserk: { name: msg('Berserk'), text: msg('The more damaged you are, the faster you fire.') },
  blunderbuss: { name: msg('Blunderbuss'), text: msg('Two more barrels.') },
};

export const BARGAIN_PRICES: Partial<Record<ModuleName, Message>> = {
  glass: msg('Price: Two fifths of your hull'),
  leech: msg('Price: It drains to half when you do not kill'),
  greed: msg('Price: Each hit spills some'),
  berserk: msg('Price: Half your shield'),
  blunderbuss: msg('Price: Short range, and it kicks you backwards'),
};

export const GROUP_TITLES: Record<ModuleGroup, Message> = {
  guns: msg('Guns'),
  tether: msg('Tether'),
  hull: msg('Hull'),
  bargains: msg('Bargain'),
};

const UNLOCKABLES: Record<Unlockable, Described> = { ...HULL_TEXT, ...WEAPON_TEXT, ...MODULE_TEXT };

export function unlocksText(relic: RelicName): string {
  return t('Unlocks {things}.', { things: andList(RELICS[relic].unlocks.map((id) => UNLOCKABLES[id].name())) });
}
