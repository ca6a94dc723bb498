import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Score } from '../../saves/model/schemas';
import type { KeptReplay } from '../../saves/replays/library';
import { RECENT_REPLAYS } from '../../saves/replays/retention';
import { t } from '../../text';
import { moment } from '../../text/format';
import { duration } from '../../ui/format';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { showKept } from './flows';
import { askForLink } from './link-flow';
import { fieldOf, wordsFor } from './words';

function OpenButton({ kept, first }: { kept: KeptReplay; first?: boolean }): VNode {
  const services = useServices();
  const label = t('Replay of {score}', { score: wordsFor(kept.about).headline });
  return (
    <span class="replay-cell">
      {kept.isVerified && (
        <span class="verified" role="img" aria-label={t('Verified')} title={t('Verified: replayed on this device')}>
          <Icon name="check" />
        </span>
      )}
      <Button kind="small" first={first} label={label} onPress={() => showKept(services, kept)}>
        <Icon name="play" />
      </Button>
    </span>
  );
}

export function ScoreReplay({ row }: { row: Score }): VNode | undefined {
  const kept = useServices().replays.loadedValue.service.library.ofScore(row);
  return kept && <OpenButton kept={kept} />;
}

function Rows({ list, empty }: { list: readonly KeptReplay[]; empty: string }): VNode {
  return (
    <>
      {list.length === 0 && <p class="note">{empty}</p>}
      {list.map((kept) => {
        const { about, isFriend } = kept;
        const { headline } = wordsFor(about);
        const note = [fieldOf(about), duration(about.ticks), moment(about.date)].join(' · ');
        return (
          <Row key={kept.id} name={isFriend ? `${headline} · ${about.name}` : headline} note={note}>
            <OpenButton kept={kept} first />
          </Row>
        );
      })}
    </>
  );
}

export function ReplayList(): VNode {
  const services = useServices();
  const replayService = services.replays.loadedValue.service;
  const { kept } = replayService.library;
  useEffect(() => void replayService.autosaver.catchUp(), []);
  const aside = (
    <Button kind="chip" onPress={() => askForLink(services)}>
      {t('Paste a link')}
    </Button>
  );
  return (
    <Panel title={t('Replays')} size="tall" aside={aside} readOnly>
      <h3>{t('Your last runs')}</h3>
      <Rows
        list={kept.filter(({ isFriend }) => !isFriend).slice(0, RECENT_REPLAYS)}
        empty={t('Every run but an Expedition is recorded. Fly one, and it is here.')}
      />
      <h3 class="later">{t('From friends')}</h3>
      <Rows
        list={kept.filter(({ isFriend }) => isFriend)}
        empty={t('Open a challenge’s link or file, and press Keep.')}
      />
    </Panel>
  );
}
