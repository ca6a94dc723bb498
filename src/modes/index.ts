import { type ModeId, modeOf } from '../game/modes';
import type { ReadonlyRun } from '../game/readonly-run';
import { msg, t } from '../text';
import { count } from '../text/format';
import { BRAWL_TEXT } from './brawl/text';
import { EXPEDITION_TEXT } from './expedition/text';
import { STORM_TEXT } from './storm/text';
import type { Briefing, ModeText, Summary } from './text';
import { TRICK_TEXT } from './trick/text';

export const MODE_TEXT: Record<ModeId, ModeText> = {
  arcade: {
    name: msg('Arcade'),
    pitch: msg('The classic. Split the rocks, dodge the saucers, chase the high score.'),
    online: { name: msg('Arcade'), pitch: msg('The classic for two, with one score between you.') },
    stage: msg('Wave'),
    stageNumber: msg('Wave {number}'),
    resumingFrom: msg('Going on from wave {number}'),
  },
  trick: TRICK_TEXT,
  siege: {
    name: msg('Siege'),
    pitch: msg('Rocks come for you from all around. One life, one slow gun, instant retry.'),
    stage: msg('Wave'),
    stageNumber: msg('Wave {number}'),
  },
  expedition: EXPEDITION_TEXT,
  storm: STORM_TEXT,
  brawl: BRAWL_TEXT,
};

/** "Arcade co-op", or "Brawl for 4". */
export function partyName(mode: ModeId, ships: number): string {
  const { name, partyName: own } = MODE_TEXT[mode];
  if (own) return own(ships);
  return ships > 1 ? t('{mode} co-op', { mode: name() }) : name();
}

export function briefingOf(run: ReadonlyRun): Briefing | undefined {
  return MODE_TEXT[modeOf(run)].briefing?.(run, run.mode.state);
}

export function isTeaching(run: ReadonlyRun): boolean {
  return MODE_TEXT[modeOf(run)].isTeaching?.(run.mode.state) ?? false;
}

export function summaryOf(run: ReadonlyRun): Summary {
  const text = MODE_TEXT[modeOf(run)];
  return text.summary?.(run, run.mode.state) ?? { title: t('Game over'), facts: { [text.stage()]: count(run.wave) } };
}
