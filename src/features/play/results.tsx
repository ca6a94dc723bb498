import type { VNode } from 'preact';
import { modeOf } from '../../game/modes';
import { MODE_TEXT, summaryOf } from '../../modes';
import { MODE_SCREENS } from '../../modes/screens';
import { ticksPlayed } from '../../shell/session';
import { t } from '../../text';
import { count, percent } from '../../text/format';
import { duration } from '../../ui/format';
import { useScreenInput, useServices } from '../../ui/hooks';
import { Marks, Sources } from '../../ui/parts/breakdown';
import { Build } from '../../ui/parts/build';
import { Button, Chip } from '../../ui/parts/button';
import { CountUp } from '../../ui/parts/count-up';
import { Facts } from '../../ui/parts/facts';
import { Panel } from '../../ui/parts/panel';
import { Verdict } from '../../ui/parts/verdict';
import { fieldLinkCopier } from '../../ui/share-flows';
import { playAgain } from './flows';

const whole = (value: number): string => count(Math.round(value));

/** Back leads to the title, unless the mode's own results, which come after this, say otherwise. */
function BackToTitle(): undefined {
  const { runner } = useServices();
  useScreenInput({ back: () => runner.quit() });
}

export function Results(): VNode {
  return (
    <>
      <BackToTitle />
      <Outcome />
    </>
  );
}

function Outcome(): VNode {
  const services = useServices();
  const { runner } = services;
  const share = fieldLinkCopier(services);
  const { value: replays } = services.replays;
  const aside = share && <Chip text={t('Share this field')} onPress={share} />;
  const { run } = runner.session;
  const { shots, hits, rocks } = run.tally;
  const { title, story, facts, marks, sources, build } = summaryOf(run);
  const online = runner.session.drive && services.online.value;
  const ModeResults = MODE_SCREENS[modeOf(run)]?.Results;
  const Place = services.leaderboards.value?.ResultPlace;
  const footer = online ? (
    <online.RoomResultActions />
  ) : (
    <>
      <Button
        text={MODE_TEXT[modeOf(run)].rematch?.() ?? t('Play again')}
        kind="primary"
        first
        onPress={() => playAgain(services)}
      />
      <Button onPress={() => runner.quit()}>{t('Title', {}, 'title screen')}</Button>
    </>
  );
  if (ModeResults)
    return (
      <ModeResults footer={footer}>
        {online && <online.RoomOutcome />}
        {replays && <replays.ResultActions />}
      </ModeResults>
    );
  return (
    <Panel title={title} size={(sources ?? build) && 'wide'} final readOnly aside={aside} footer={footer}>
      {story && <p class="report">{story}</p>}
      <p class="final-score">
        <CountUp value={run.score} format={whole} />
      </p>
      {online && <online.RoomOutcome />}
      {runner.session.slot && <Verdict />}
      {replays && !online && <replays.ResultStanding />}
      {Place && <Place />}
      {replays && <replays.ResultActions />}
      {marks && <Marks marks={marks} />}
      {build && <Build parts={build} />}
      <div class={sources && 'columns'}>
        {sources && <Sources sources={sources} />}
        <Facts
          facts={{
            ...facts,
            [t('Time')]: <CountUp value={ticksPlayed(runner.session)} format={duration} />,
            [t('Rocks')]: <CountUp value={rocks} format={whole} />,
            [t('Accuracy')]: <CountUp value={hits / Math.max(1, shots)} format={percent} />,
          }}
        />
      </div>
    </Panel>
  );
}
