import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isTimed } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import { pictureOf } from '../../modes/cards';
import { t } from '../../text';
import { count, day } from '../../text/format';
import { duration } from '../../ui/format';
import { useScreen, useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Facts } from '../../ui/parts/facts';
import { Panel } from '../../ui/parts/panel';
import { canRace, type ReplayUse, sayUnchanged, showReplay } from './flows';
import { ScoreCurve } from './score-curve';
import { challenge } from './share';
import { Standing } from './standing';
import type { OpenReplay } from './verification';
import { fieldOf, wordsFor } from './words';

export function KeepButton({ opened, verb, kind }: { opened: OpenReplay; verb?: string; kind?: 'chip' }): VNode {
  const { nav, notices } = useServices();
  const replayService = useServices().replays.loadedValue.service;
  const failed = sayUnchanged(notices);
  const keep = (): void =>
    void replayService.keep(opened).then(() => notices.say('good', t('Kept under Records → Replays')), failed);
  const forget = (): void =>
    nav.confirm(t('Delete this replay?'), t('Its link or its file will still open it.'), t('Delete'), () =>
      replayService.library.delete(opened.id).catch(failed),
    );
  return replayService.library.find(opened.id) ? (
    <Button onPress={forget}>{t('Delete')}</Button>
  ) : (
    <Button kind={kind} unavailable={!opened.verification.state.value.result} onPress={keep}>
      {verb ?? t('Keep', {}, 'store a replay')}
    </Button>
  );
}

interface ReplayCardProps {
  opened: OpenReplay;
  /** Once the replay is verified, the card closes itself and goes on to this use. */
  leadsTo?: ReplayUse;
}

/** One replay, a friend's or the player's own: what it claims, whether that holds, and what can be done with it. */
export function ReplayCard({ opened, leadsTo }: ReplayCardProps): VNode {
  const services = useServices();
  const screen = useScreen();
  const replayService = services.replays.loadedValue.service;
  const boards = services.leaderboards.value;
  const { replay, isFriend, verification } = opened;
  const { result, problem, missing } = verification.state.value;
  const words = wordsFor(replay);
  const isAgainstClock = isTimed(replay.mode);
  // A press that comes before the replay is verified is carried out once it is.
  const [wanted, setWanted] = useState(leadsTo);
  useEffect(() => {
    if (!wanted || !result) return;
    setWanted(undefined);
    if (services.nav.top !== screen) return;
    if (leadsTo) services.nav.close(screen);
    showReplay(services, opened, wanted);
  }, [wanted, result]);
  useEffect(() => () => replayService.dismiss(opened), []);
  const footer = missing ? (
    <Button kind="primary" first onPress={() => replayService.checkAgain(opened)}>
      {t('Try again')}
    </Button>
  ) : problem ? (
    isFriend && replayService.library.find(opened.id) && <KeepButton opened={opened} />
  ) : (
    <>
      {canRace(replay, result) && (
        <Button kind="primary" first onPress={() => setWanted('race')}>
          {t('Race the ghost')}
        </Button>
      )}
      <Button first onPress={() => setWanted('watch')}>
        {t('Watch', {}, 'play a replay')}
      </Button>
      {isFriend ? (
        <KeepButton opened={opened} />
      ) : (
        <Button onPress={() => challenge(services, opened)}>{words.shareButton}</Button>
      )}
    </>
  );
  return (
    <Panel
      title={isFriend ? words.title : t('Replay')}
      readOnly
      aside={boards && <boards.BoardAction opened={opened} />}
      footer={footer}
    >
      <div class="replay-banner" style={{ backgroundImage: `url("${pictureOf(replay.mode)}")` }}>
        <p class="pilot">
          <bdi>{replay.name}</bdi>{' '}
          <span>{problem ? t('claims', {}, 'label between a name and a score that is not verified') : words.deed}</span>
        </p>
        <p class={`final-score ${problem ? 'disproved' : ''}`}>{words.headline}</p>
        <p>{fieldOf(replay)}</p>
      </div>
      <Standing opened={opened} />
      {boards && <boards.CardPlace opened={opened} />}
      {!problem && !isAgainstClock && (
        <div class="curve-room">
          {result?.index && <ScoreCurve index={result.index} from={replay.from} end={replay.ticks} />}
        </div>
      )}
      <Facts
        facts={{
          ...(!isAgainstClock && {
            [t('Time')]: duration(replay.ticks),
            [MODE_TEXT[replay.mode].stage()]: result ? count(result.wave) : '–',
          }),
          [t('Flown', {}, 'label of a date')]: day(replay.date),
        }}
      />
    </Panel>
  );
}
