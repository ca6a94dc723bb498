import type { Mark, Save } from '../saves/model/schemas';

const MARK_LABELS: Record<Mark, string> = {
  tuned: 'Tuned',
  reloaded: 'Reloaded',
  imported: 'Imported',
  resynced: 'Resynced',
  autopilot: 'Autopilot',
};

/** Why a run is not ranked, and that it is not. Empty for one that is. */
export function rankLabels({ ranked, mark }: Pick<Save, 'ranked' | 'mark'>): string[] {
  if (ranked) return [];
  return mark ? [MARK_LABELS[mark], 'Unranked'] : ['Unranked'];
}
