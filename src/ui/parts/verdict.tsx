import type { VNode } from 'preact';
import { tableKeyOf, tableOf } from '../../saves/model/score-tables';
import type { Services } from '../../shell/services';
import { count } from '../../text/format';
import { useServices } from '../hooks';
import { rankLabels } from '../rank-labels';
import { Icon } from './icon';

/** Where the run stands in its table. */
export function verdict({ runner, saves }: Services): string {
  const { run, id, ranked, slowed } = runner.session;
  const table = tableOf(saves.profile.scores, tableKeyOf(run));
  const place = table.findIndex((row) => row.runId === id && row.score === run.score) + 1;
  const best = `High score ${count(table[0]?.score ?? 0)}`;
  if (!ranked) return [...rankLabels(runner.session), best].join(' · ');
  const standing = place === 1 ? ['New high score!'] : place > 0 ? [`No. ${place} in your top ten`, best] : [best];
  return [...standing, ...(slowed ? ['slowed'] : [])].join(' · ');
}

function raceResult(lead: number): string {
  return lead === 0 ? 'Level with' : `${count(Math.abs(lead))} ${lead > 0 ? 'ahead of' : 'behind'}`;
}

export function Verdict(): VNode {
  const services = useServices();
  const { ghost, run } = services.runner.session;
  return (
    <>
      {ghost && (
        <p class="verdict race" data-lead={Math.sign(run.score - ghost.finalScore)}>
          <Icon name="ghost" />
          <b>{raceResult(run.score - ghost.finalScore)}</b> <bdi>{ghost.name}</bdi>
        </p>
      )}
      <p class="verdict">{verdict(services)}</p>
    </>
  );
}
