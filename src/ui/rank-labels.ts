import type { Mark, Save } from '../saves/model/schemas';
import { type Message, msg, t } from '../text';

const MARK_LABELS: Record<Mark, Message> = {
  tuned: msg('Tuned'),
  reloaded: msg('Reloaded'),
  imported: msg('Imported'),
  resynced: msg('Resynced'),
  autopilot: msg('Autopilot'),
};

/** The labels of an unranked run: the reason, if known, and "Unranked". Empty for a ranked run. */
export function rankLabels({ ranked, mark }: Pick<Save, 'ranked' | 'mark'>): string[] {
  if (ranked) return [];
  return mark ? [MARK_LABELS[mark](), t('Unranked')] : [t('Unranked')];
}
