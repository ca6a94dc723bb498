import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { MODES } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import { pictureOf } from '../../modes/cards';
import type { ReplayScreen } from '../../shell/screen-types';
import { day } from '../../text/format';
import { useServices } from '../../ui/context';
import { duration } from '../../ui/format';
import { Button } from '../../ui/parts/button';
import { Facts } from '../../ui/parts/facts';
import { Panel } from '../../ui/parts/panel';
import { BoardAction, CardPlace } from '../leaderboards/card-parts';
import type { OpenReplay } from './open-replay';
import { ScoreCurve } from './score-curve';
import { challenge } from './share';
import { Standing } from './standing';
import { useReplayService } from './use-replay-service';
import { causeOf, fieldOf, headlineOf, sharingName } from './words';

export function KeepButton({ opened, verb = 'Keep' }: { opened: OpenReplay; verb?: string }): VNode {
  const { app, notices } = useServices();
  const replayService = useReplayService();
  const failed = (error: Error): void => notices.say('bad', `Nothing was changed. ${causeOf(error)}`);
  const keep = (): void =>
    void replayService.keep(opened).then(() => notices.say('good', 'Kept under Records → Replays'), failed);
  const forget = (): void =>
    app.confirm('Delete this replay?', 'Its link or its file will still open it.', 'Delete', () =>
      replayService.library.delete(opened.id).catch(failed),
    );
  return replayService.library.find(opened.id) ? (
    <Button onPress={forget}>Delete</Button>
  ) : (
    <Button unavailable={!opened.verification.result} onPress={keep}>
      {verb}
    </Button>
  );
}

/** One replay, a friend's or the player's own: what it claims, whether that holds, and what can be done with it. */
export function ReplayCard(screen: Extract<ReplayScreen, { name: 'replay' }>): VNode {
  const services = useServices();
  const replayService = useReplayService();
  const { opened } = screen;
  const { replay, isFriend, verification } = opened;
  const { result, problem, missing } = verification;
  const { isMatch } = MODES[replay.mode];
  useEffect(() => () => replayService.dismiss(opened), [opened]);
  // A press that comes before the check has ended is carried out as it ends.
  const go = (next: 'watch' | 'race') => (): void => {
    const { screen: open } = services.app;
    if (result) replayService.show(opened, next);
    else if (open?.name === 'replay') open.next = next;
  };
  const footer = missing ? (
    <Button kind="primary" first onPress={() => replayService.checkAgain(opened)}>
      Try again
    </Button>
  ) : problem ? (
    isFriend && replayService.library.find(opened.id) && <KeepButton opened={opened} />
  ) : (
    <>
      {!result?.flaw && !isMatch && (
        <Button kind="primary" first onPress={go('race')}>
          Race the ghost
        </Button>
      )}
      <Button first onPress={go('watch')}>
        Watch
      </Button>
      {isFriend ? (
        <KeepButton opened={opened} />
      ) : (
        <Button onPress={() => challenge(services, opened)}>{sharingName(replay)}</Button>
      )}
    </>
  );
  return (
    <Panel
      title={isFriend && !isMatch ? 'A challenge' : 'Replay'}
      readOnly
      aside={<BoardAction opened={opened} />}
      footer={footer}
    >
      <div class="replay-banner" style={{ backgroundImage: `url("${pictureOf(replay.mode)}")` }}>
        <p class="pilot">
          <bdi>{replay.name}</bdi> <span>{problem ? 'claims' : isMatch ? 'played' : 'scored'}</span>
        </p>
        <p class={`final-score ${problem ? 'disproved' : ''}`}>{headlineOf(replay)}</p>
        <p>{fieldOf(replay)}</p>
      </div>
      <Standing opened={opened} />
      <CardPlace opened={opened} />
      {!problem && (
        <div class="curve-room">
          {result?.index && <ScoreCurve index={result.index} from={replay.from} end={replay.ticks} />}
        </div>
      )}
      <Facts
        facts={{
          Time: duration(replay.ticks),
          [MODE_TEXT[replay.mode].stage]: result?.wave ?? '–',
          Flown: day(replay.date),
        }}
      />
    </Panel>
  );
}
