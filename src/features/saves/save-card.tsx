import type { ComponentChildren, VNode } from 'preact';
import { hasPoints, MODE_IDS } from '../../game/modes';
import { MODE_TEXT, partyName } from '../../modes';
import type { Profile } from '../../saves/model/schemas';
import { autosaveSlot, onlineSlot } from '../../saves/model/schemas';
import type { SaveSummary } from '../../saves/model/summary';
import type { Copy } from '../../saves/storage/catalogue';
import { REPLACED } from '../../saves/storage/catalogue';
import { count, moment } from '../../text/format';
import { duration } from '../../ui/format';
import { rankLabels } from '../../ui/rank-labels';
import { hasPublished } from '../leaderboards/account';

export const KEPT_UNDER = 'Load → Recently replaced';

export function slotLabel(slot: string): string {
  const mode = MODE_IDS.find((id) => slot === autosaveSlot(id));
  if (mode) return `${MODE_TEXT[mode].name()} autosave`;
  const online = MODE_IDS.find((id) => slot === onlineSlot(id));
  if (online) return `Online ${MODE_TEXT[online].name()}`;
  if (slot.startsWith(REPLACED)) return `a replaced ${slotLabel(slot.slice(REPLACED.length))}`;
  return /^\d$/.test(slot) ? `Slot ${slot}` : slot;
}

export function describeRun({ mode, players, wave }: SaveSummary): string {
  return `${partyName(mode, players)} · ${MODE_TEXT[mode].stageNumber({ number: wave })}`;
}

export function overwriteWarning({ slot, summary }: Copy): string {
  return `${slotLabel(slot)} holds ${describeRun(summary)}, saved ${moment(summary.savedAt)}. You can get it back from ${KEPT_UNDER}.`;
}

interface SaveCardProps {
  heading: string;
  save: SaveSummary | undefined;
  children?: ComponentChildren;
}

export function SaveCard({ heading, save, children }: SaveCardProps): VNode {
  return (
    <div class="row save-card">
      {save?.thumbnail ? <img class="thumbnail" src={save.thumbnail} alt="" /> : <div class="thumbnail" />}
      <div class="grow">
        <h3>{heading}</h3>
        <strong>{save ? describeRun(save) : 'Empty'}</strong>
        {save && (
          <small>
            {hasPoints(save.mode) && `${count(save.score)} points · `}
            {duration(save.tick)} played{save.over && ' · finished'}
            <br />
            {[moment(save.savedAt), ...rankLabels(save)].join(' · ')}
          </small>
        )}
      </div>
      <div class="chips">{children}</div>
    </div>
  );
}

/** For a profile that is about to be deleted, replaced or discarded. Empty if it has published nothing. */
export function keyWarning(profile: Profile | undefined): string {
  return profile && hasPublished(profile)
    ? ' It holds the key to its runs on the leaderboards. They stay listed, and only this profile, or an export that includes the key, can remove them.'
    : '';
}
