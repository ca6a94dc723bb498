import type { VNode } from 'preact';
import { MODES, modeOf } from '../../game/modes';
import { summaryOf } from '../../modes';
import { ticksPlayed } from '../../shell/session';
import { count, percent } from '../../text/format';
import { useServices } from '../../ui/context';
import { duration } from '../../ui/format';
import { Marks, Sources } from '../../ui/parts/breakdown';
import { Build } from '../../ui/parts/build';
import { Button } from '../../ui/parts/button';
import { CountUp } from '../../ui/parts/count-up';
import { Facts } from '../../ui/parts/facts';
import { Panel } from '../../ui/parts/panel';
import { Verdict } from '../../ui/parts/verdict';
import { fieldLinkCopier } from '../../ui/share';

const whole = (value: number): string => count(Math.round(value));

export function Results(): VNode {
  const services = useServices();
  const { app } = services;
  const share = fieldLinkCopier(services);
  const { value: replays } = services.replays;
  const aside = share && (
    <Button kind="chip" onPress={share}>
      Share this field
    </Button>
  );
  const { run } = app.session;
  const { shots, hits, rocks } = run.tally;
  const { title, story, facts, marks, sources, build } = summaryOf(run);
  const online = app.session.drive && services.online.value;
  const { value: menus } = services.menus;
  const Outcome = menus?.overridesFor(run)?.Outcome;
  const { isMatch } = MODES[modeOf(run)];
  const footer = online ? (
    <>
      {isMatch && (
        <Button kind="primary" first onPress={() => online.service.rematch()}>
          Rematch
        </Button>
      )}
      <Button kind={isMatch ? undefined : 'primary'} first onPress={() => app.quit()}>
        Back to the room
      </Button>
    </>
  ) : (
    <>
      <Button kind="primary" first onPress={() => app.retry()}>
        {isMatch ? 'Rematch' : 'Play again'}
      </Button>
      {replays && <replays.Actions />}
      <Button onPress={() => app.quit()}>Title</Button>
    </>
  );
  if (Outcome)
    return (
      <Panel title="The winner" size="wide" final readOnly footer={footer}>
        {online && <online.Outcome />}
        <Outcome />
      </Panel>
    );
  return (
    <Panel title={title} size={(sources ?? build) && 'wide'} final readOnly aside={aside} footer={footer}>
      {story && <p class="report">{story}</p>}
      <p class="final-score">
        <CountUp value={run.score} format={whole} />
      </p>
      {online && <online.Outcome />}
      {app.session.slot && <Verdict />}
      {replays && !online && <replays.Standing />}
      {replays && <replays.Place />}
      {marks && <Marks marks={marks} />}
      {build && <Build parts={build} />}
      <div class={sources && 'columns'}>
        {sources && <Sources sources={sources} />}
        <Facts
          facts={{
            ...facts,
            Time: <CountUp value={ticksPlayed(app.session)} format={duration} />,
            Rocks: <CountUp value={rocks} format={whole} />,
            Accuracy: <CountUp value={hits / Math.max(1, shots)} format={percent} />,
          }}
        />
      </div>
      {menus && !online && <menus.NextStep />}
    </Panel>
  );
}
