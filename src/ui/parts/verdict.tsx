import type { ComponentChildren, VNode } from 'preact';
import { tableKeyOf, tableOf } from '../../saves/model/score-tables';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import { rich } from '../../text/rich';
import { useServices } from '../hooks';
import { rankLabels } from '../rank-labels';
import { Icon } from './icon';

/** Where the run stands in its table. */
export function verdict({ runner, saves }: Services): string {
  const { run, id, ranked, slowed } = runner.session;
  const table = tableOf(saves.profile.scores, tableKeyOf(run));
  const place = table.findIndex((row) => row.runId === id && row.score === run.score) + 1;
  const best = t('High score {score, number}', { score: table[0]?.score ?? 0 });
  if (!ranked) return [...rankLabels(runner.session), best].join(' · ');
  const standing =
    place === 1 ? [t('New high score!')] : [place > 0 && t('No. {place} in your top ten', { place }), best];
  return [...standing, slowed && t('slowed')].filter(Boolean).join(' · ');
}

function raceResult(lead: number, name: string): ComponentChildren {
  const values = { b: (text: ComponentChildren) => <b>{text}</b>, points: Math.abs(lead), name: <bdi>{name}</bdi> };
  if (lead === 0) return rich('<b>Level with</b> {name}', values);
  if (lead > 0) return rich('<b>{points, number} ahead of</b> {name}', values);
  return rich('<b>{points, number} behind</b> {name}', values);
}

export function Verdict(): VNode {
  const services = useServices();
  const { ghost, run } = services.runner.session;
  return (
    <>
      {ghost && (
        <p class="verdict race" data-lead={Math.sign(run.score - ghost.finalScore)}>
          <Icon name="ghost" />
          {raceResult(run.score - ghost.finalScore, ghost.name)}
        </p>
      )}
      <p class="verdict">{verdict(services)}</p>
    </>
  );
}
