import { namesOf } from '../../../../schema/tables';

/** Module names by group. They are apart from the modules' rules, which import the saved state that lists them. */
export const MODULE_GROUPS = {
  guns: ['ricochet', 'splinter', 'arc', 'detonator', 'frost', 'thermite', 'broadside', 'emplacement', 'hornets'],
  tether: ['warhead', 'livewire', 'echo', 'forge', 'printer', 'outrider', 'tithe', 'shepherd'],
  hull: [
    'drone',
    'halo',
    'interceptor',
    'mirror',
    'repulsor',
    'afterburner',
    'partingGift',
    'spite',
    'phoenix',
    'mint',
  ],
  bargains: ['glass', 'leech', 'greed', 'berserk', 'blunderbuss'],
} as const;

export type ModuleGroup = keyof typeof MODULE_GROUPS;
export type ModuleIn<Group extends ModuleGroup> = (typeof MODULE_GROUPS)[Group][number];
export type ModuleName = ModuleIn<ModuleGroup>;
export const MODULE_NAMES: readonly ModuleName[] = Object.values(MODULE_GROUPS).flat();

export function groupOf(name: string): ModuleGroup | undefined {
  return namesOf(MODULE_GROUPS).find((group) => MODULE_GROUPS[group].some((each) => each === name));
}
