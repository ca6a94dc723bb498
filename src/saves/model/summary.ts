import { MODE_IDS, MODES, type ModeId } from '../../game/modes';
import type { Snapshot } from '../../game/snapshot/schema';
import { ticks } from '../../game/time';
import { isManualSlot, type Save, type SlotName } from './schemas';

/** An overwritten autosave is kept if it is this long, and the player is asked first if it passes the next length. */
const WORTH_KEEPING = ticks(60);
const WORTH_ASKING = ticks(300);
const BARELY_BEGUN = ticks(10);
/** When room is short, a campaign or a save that the player made counts as this much more play. */
const CHOSEN = ticks(3600);

/** What the screens and the bookkeeping need of a save, without its thousands of rocks. */
export interface SaveSummary
  extends Omit<Save, 'run' | 'log'>,
    Pick<Snapshot, 'mode' | 'tick' | 'score' | 'wave' | 'over'> {
  players: number;
  variant: string;
  /** How far the run has got, by a count that never falls as a run goes on. */
  reach: number;
}

export type Position = Pick<SaveSummary, 'runId' | 'tick' | 'reach'>;

export function reachOf(mode: ModeId, wave: number, state: object = {}): number {
  return MODES[mode].reach?.(state) ?? wave;
}

export function summarise({ run, log: _log, ...save }: Save): SaveSummary {
  const { mode, tick, score, wave, over } = run;
  const variant = MODES[mode].variant?.(run[mode] ?? {}, run.seed) ?? '';
  return {
    ...save,
    mode,
    tick,
    score,
    wave,
    over,
    variant,
    players: run.ships.length,
    reach: reachOf(mode, wave, run[mode]),
  };
}

/** Whether `one` is the same run as `other` and at least as far on, so that dropping `other` loses nothing. */
export function covers(one: Position, other: Position): boolean {
  return one.runId === other.runId && one.tick >= other.tick && one.reach >= other.reach;
}

export function isWorthKeeping({ mode, tick, over }: SaveSummary, slot: SlotName): boolean {
  return isManualSlot(slot) || (!over && (MODES[mode].isCampaign || tick >= WORTH_KEEPING));
}

export function isBarelyBegun({ tick }: SaveSummary): boolean {
  return tick < BARELY_BEGUN;
}

/** What it would cost the player to lose a save, in ticks of play. */
export function worthOf(save: SaveSummary, slot: SlotName): number {
  if (save.over) return 0;
  const isChosen = MODES[save.mode].isCampaign || isManualSlot(slot);
  return save.tick + (isChosen && !isBarelyBegun(save) ? CHOSEN : 0);
}

export function isWorthAsking({ mode, tick, over }: SaveSummary): boolean {
  return !over && (MODES[mode].isCampaign || tick > WORTH_ASKING);
}

/** Each mode's furthest unfinished save. */
export function furthestOfEachMode(saves: readonly SaveSummary[]): SaveSummary[] {
  const ordered = saves.filter(({ over }) => !over).sort((a, b) => b.reach - a.reach || b.tick - a.tick);
  return MODE_IDS.flatMap((mode) => ordered.find((save) => save.mode === mode) ?? []);
}
