import type { ComponentChildren, VNode } from 'preact';
import { hasPoints, isTimed, MODE_IDS } from '../../game/modes';
import { MODE_TEXT, partyName } from '../../modes';
import { autosaveSlot, onlineSlot, type Profile } from '../../saves/model/schemas';
import type { SaveSummary } from '../../saves/model/summary';
import { type Copy, REPLACED } from '../../saves/storage/catalogue';
import { t } from '../../text';
import { moment } from '../../text/format';
import { duration } from '../../ui/format';
import { rankLabels } from '../../ui/rank-labels';
import { hasPublished } from '../leaderboards/account';

export function slotLabel(slot: string): string {
  const mode = MODE_IDS.find((id) => slot === autosaveSlot(id));
  if (mode) return t('{mode} autosave', { mode: MODE_TEXT[mode].name() });
  const online = MODE_IDS.find((id) => slot === onlineSlot(id));
  if (online) return t('Online {mode}', { mode: MODE_TEXT[online].name() });
  if (slot.startsWith(REPLACED)) return t('{slot} (replaced)', { slot: slotLabel(slot.slice(REPLACED.length)) });
  return /^\d$/.test(slot) ? t('Slot {slot}', { slot }) : slot;
}

export function describeRun({ mode, players, wave, variant }: SaveSummary): string {
  const { stageNumber, variantName } = MODE_TEXT[mode];
  const place = isTimed(mode) ? variantName?.(variant) : stageNumber({ number: wave });
  return [partyName(mode, players), place].filter(Boolean).join(' · ');
}

export function overwriteWarning({ slot, summary }: Copy): string {
  const values = { slot: slotLabel(slot), run: describeRun(summary), date: moment(summary.savedAt) };
  return t('{slot} holds {run}, saved {date}. You can get it back from Load → Recently replaced.', values);
}

function describeProgress({ mode, score, tick, over }: SaveSummary): string {
  const points = hasPoints(mode) && t('{score, plural, one {# point} other {# points}}', { score });
  return [points, t('{time} played', { time: duration(tick) }), over && t('finished')].filter(Boolean).join(' · ');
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
        <strong>{save ? describeRun(save) : t('Empty')}</strong>
        {save && (
          <small>
            {describeProgress(save)}
            <br />
            {[moment(save.savedAt), ...rankLabels(save)].join(' · ')}
          </small>
        )}
      </div>
      <div class="chips">{children}</div>
    </div>
  );
}

/** Adds to a warning about losing a profile, if that profile has published any runs. */
export function withKeyWarning(warning: string, profile: Profile | undefined): string {
  if (!profile || !hasPublished(profile)) return warning;
  return `${warning} ${t('It holds the key to its runs on the leaderboards. They stay listed, and only this profile, or an export that includes the key, can remove them.')}`;
}
