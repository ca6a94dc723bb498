import type { VNode } from 'preact';
import { tableKeyOf, tableOf } from '../../saves/model/score-tables';
import { type Services, useServices } from '../context';
import { count } from '../format';
import { rankLabel } from './save-card';

/** Where the run stands in its table. */
export function verdict({ app, saves }: Services): string {
  const { run, id, ranked, slowed } = app.session;
  const table = tableOf(saves.profile.scores, tableKeyOf(run));
  const place = table.findIndex((row) => row.runId === id && row.score === run.score) + 1;
  const best = `High score ${count(table[0]?.score ?? 0)}`;
  if (!ranked) return `${rankLabel(app.session)} · ${best}`;
  const standing = place === 1 ? 'New high score!' : `${place > 0 ? `No. ${place} in your top ten · ` : ''}${best}`;
  return slowed ? `${standing} · slowed` : standing;
}

export function Verdict(): VNode {
  return <p class="verdict">{verdict(useServices())}</p>;
}
