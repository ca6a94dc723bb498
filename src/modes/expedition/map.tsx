import type { VNode } from 'preact';
import { payFor } from '../../game/modes/expedition/map';
import { REGIONS, SECTORS, STOPS_PER_REGION } from '../../game/modes/expedition/sectors';
import { currentStop, type ReadonlyExpeditionState } from '../../game/modes/expedition/state';
import { t } from '../../text';
import { rich } from '../../text/rich';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Card } from '../../ui/parts/card';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { Pips } from '../../ui/parts/pips';
import { Holdings } from './holdings';
import { GOAL_TITLES, REWARD_TEXT, regionText, SECTOR_TITLES } from './names';

const LETTERS = 'ABC';

/** The region's stops and the ways between them, in percent of the chart. */
function Chart({ state, first }: { state: ReadonlyExpeditionState; first: number }): VNode {
  const { map, route, completed } = state;
  const { exits } = currentStop(state);
  const stops = map
    .slice(first, first + STOPS_PER_REGION)
    .flatMap((column, at) => column.map((stop, lane) => ({ stop, step: first + at, lane })));
  const x = (step: number): number => ((step - first + 0.5) * 100) / STOPS_PER_REGION;
  const y = (step: number, lane: number): number => ((lane + 0.38) * 100) / 3 + (map[step].length === 1 ? 100 / 3 : 0);
  const standing = (step: number, lane: number): string => {
    if (step < completed) return route[step] === lane ? 'flown' : 'missed';
    return step > completed ? '' : exits.includes(lane) ? 'open' : 'missed';
  };
  const isPast = (status: string): boolean => status === 'flown' || status === 'missed';
  return (
    <div class="star-chart">
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        {stops.flatMap(({ stop, step, lane }) =>
          (step + 1 < first + STOPS_PER_REGION ? stop.exits : []).map((exit) => (
            <line
              key={`${step} ${lane} ${exit}`}
              class={isPast(standing(step, lane)) ? `${standing(step, lane)} ${standing(step + 1, exit)}` : ''}
              x1={x(step)}
              y1={y(step, lane)}
              x2={x(step + 1)}
              y2={y(step + 1, exit)}
            />
          )),
        )}
      </svg>
      {stops.map(({ stop, step, lane }) => {
        const { goal } = SECTORS[stop.sector];
        const status = standing(step, lane);
        return (
          <div
            key={`${step} ${lane}`}
            class={`stop ${status} ${goal}`}
            style={{ left: `${x(step)}%`, top: `${y(step, lane)}%` }}
          >
            <span class="node" role="img" aria-label={GOAL_TITLES[goal]()}>
              <Icon name={status === 'flown' ? 'check' : goal} />
              {status === 'open' && <b>{LETTERS[lane]}</b>}
            </span>
            {!isPast(status) && (
              <small>
                <Pips name={t('Threat')} filled={stop.threat} of={3} /> {REWARD_TEXT[stop.reward].name()}
              </small>
            )}
          </div>
        );
      })}
    </div>
  );
}

export function StarMap({ state }: { state: ReadonlyExpeditionState }): VNode {
  const { runner } = useServices();
  const region = Math.floor(state.completed / STOPS_PER_REGION);
  return (
    <Panel
      title={regionText(region).name()}
      size="wide"
      final
      hasMenu
      aside={<Holdings state={state} />}
      footer={
        <Button choice="dock" onPress={() => runner.choose('dock')}>
          {state.offer.length > 0 ? t('Back to the dock: a free module is waiting') : t('Back to the dock')}
        </Button>
      }
    >
      <p class="note">
        {t('Region {number} of {of}', { number: region + 1, of: REGIONS.length })} · {regionText(region).text()}
      </p>
      <Chart state={state} first={region * STOPS_PER_REGION} />
      <div class="cards compact">
        {currentStop(state).exits.map((lane) => {
          const stop = state.map[state.completed][lane];
          const pips = <Pips name={t('Threat')} filled={stop.threat} of={3} />;
          const pay = t('{coins, plural, one {# coin} other {# coins}}', { coins: payFor(stop) });
          return (
            <Card
              key={lane}
              first
              name={`${LETTERS[lane]} · ${SECTOR_TITLES[stop.sector]()}`}
              text={rich('{goal} · threat {pips}', { goal: GOAL_TITLES[SECTORS[stop.sector].goal](), pips })}
              note={`${REWARD_TEXT[stop.reward].text()} · ${pay}`}
              choice={`lane:${lane}`}
              onPress={() => runner.choose(`lane:${lane}`)}
            />
          );
        })}
      </div>
    </Panel>
  );
}
