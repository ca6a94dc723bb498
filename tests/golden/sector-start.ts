import { MODULE_NAMES } from '../../src/game/modes/expedition/modules/names';
import { install } from '../../src/game/modes/expedition/outfit';
import { SECTORS, STOPS_PER_REGION } from '../../src/game/modes/expedition/sectors';
import { atStop } from '../support/expedition';

/** A run in the middle of a campaign, with a build, just before its sector's set piece. */
export function startInSector({ sector, modules, upgrades }, options) {
  const { region, goal } = SECTORS[sector];
  const run = atStop(region * STOPS_PER_REGION + (goal === 'boss' ? 4 : 3), sector, options);
  const { state } = run.mode;
  state.modules = MODULE_NAMES.filter((name) => modules.includes(name));
  for (const name of upgrades) install(run, state, name);
  Object.assign(state.scene, { peaks: 2, beat: 100 });
  return run;
}
