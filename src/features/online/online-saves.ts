import { isSavedOnline, MODES, type ModeId, ONLINE_MODE_IDS } from '../../game/modes';
import { tuningChanges } from '../../game/modes/dials';
import type { ReadonlyRun } from '../../game/readonly-run';
import { BRIEF_DROP_TICKS } from '../../net/limits';
import type { GameInfo, GamePlan } from '../../net/messages';
import { unranked } from '../../saves/model/progress';
import { type Mark, onlineSlot, type Profile, type Save, SLOT_NAMES } from '../../saves/model/schemas';
import { isWorthKeeping } from '../../saves/model/summary';
import type { SaveService } from '../../saves/service';
import type { Copy } from '../../saves/storage/catalogue';
import { randomSeed, type Session } from '../../shell/session';

/** The profile's unlocks that count in an online game. */
export function unlocksIn(profile: Profile): string[] {
  const fields = profile as unknown as Record<string, string[] | undefined>;
  return ONLINE_MODE_IDS.flatMap((mode) => {
    const { online } = MODES[mode];
    return (online?.kind === 'shared' && online.unlocks && fields[online.unlocks.progress]) || [];
  });
}

/** `hasEnded` is for a copy of a run that was played on to its end, which is not ranked a second time. */
export function planFromSave(save: Save, hasEnded: boolean): GamePlan {
  const { runId, ranked, mark, slowed, run } = hasEnded ? unranked(save, 'reloaded') : save;
  const id = hasEnded ? `run-${randomSeed().toString(36)}-${randomSeed().toString(36)}` : runId;
  return {
    mode: run.mode,
    options: {},
    ranked,
    save: { runId: id, ships: run.ships.length, wave: run.wave, mark, slowed },
  };
}

/** The saves that a room can go on from: unfinished, and with a ship for a second player. */
export function hostableCopies({ slots }: SaveService): Copy[] {
  const copies = slots
    .inOrderOfPlay(SLOT_NAMES)
    .filter(({ summary: { mode, players, over } }) => isSavedOnline(mode) && players > 1 && !over);
  return copies.filter((copy, at) => copies.findIndex(({ summary }) => summary.runId === copy.summary.runId) === at);
}

/** The player's own save that a game would replace, unless the game goes on from it. Without `wave`, the run's id decides. */
export function saveReplacedBy(
  { slots }: Pick<SaveService, 'slots'>,
  mode: ModeId,
  { runId, wave = Infinity }: { runId?: string; wave?: number } = {},
): Copy | undefined {
  const held = isSavedOnline(mode) ? slots.newest(onlineSlot(mode)) : undefined;
  const isContinued = held?.summary.runId === runId && wave >= (held?.summary.wave ?? 0);
  return held && isWorthKeeping(held.summary, held.slot) && !isContinued ? held : undefined;
}

/** Why a shared run that is ranked for its host is not for this player, if it is not. */
function markOf(
  info: GameInfo,
  run: ReadonlyRun,
  isVouchedFor: boolean,
  { profile, slots }: SaveService,
): Mark | undefined {
  const own = slots.newest(onlineSlot(info.setup.mode))?.summary;
  const known = [...profile.recent, ...profile.scores].find(({ runId }) => runId === info.runId);
  if (own?.runId === info.runId && own.mark) return own.mark;
  // A run that this profile has not played counts as imported. The host may have played on briefly after this player left.
  const isAsKnown =
    known && (run.tick <= known.ticks ? run.score <= known.score : run.tick - known.ticks <= BRIEF_DROP_TICKS);
  if (info.state?.isOpening ? !isAsKnown : (info.setup.save || info.seatedAt !== null) && !known) return 'imported';
  if (info.desyncs > 0 || !isVouchedFor) return 'resynced';
  return info.hadAutopilot ? 'autopilot' : undefined;
}

/** Whether an online game is ranked for this profile. It never is for a watcher. */
export function standingOf(
  { info, isVouchedFor = true }: { info: GameInfo; isVouchedFor?: boolean },
  run: ReadonlyRun,
  saves: SaveService,
): Pick<Session, 'ranked' | 'mark' | 'slowed'> {
  const { mode, ranked, save } = info.setup;
  const slowed = save?.slowed ?? false;
  if (info.seat === null) return { ranked: false, slowed };
  if (Object.keys(tuningChanges(run.tuning)).length > 0) return { ranked: false, mark: 'tuned', slowed };
  if (!ranked) return { ranked, mark: save?.mark, slowed };
  // A match has no score to rank, and anyone may join one late.
  const mark = isSavedOnline(mode) ? markOf(info, run, isVouchedFor, saves) : info.desyncs > 0 ? 'resynced' : undefined;
  return { ranked: !mark, mark, slowed };
}
