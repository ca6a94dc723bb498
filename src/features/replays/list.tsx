import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Score } from '../../saves/model/schemas';
import type { KeptReplay } from '../../saves/replays/library';
import { RECENT_REPLAYS } from '../../saves/replays/retention';
import { linkPrompt } from '../../shell/browser/link';
import { moment } from '../../text/format';
import { useServices } from '../../ui/context';
import { duration } from '../../ui/format';
import { Button } from '../../ui/parts/button';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { VerifiedMark } from './standing';
import { useReplayService } from './use-replay-service';
import { fieldOf, headlineOf } from './words';

function OpenButton({ kept, first }: { kept: KeptReplay; first?: boolean }): VNode {
  const replayService = useReplayService();
  return (
    <span class="replay-cell">
      <VerifiedMark kept={kept} />
      <Button
        kind="small"
        first={first}
        label={`Replay of ${headlineOf(kept.about)}`}
        onPress={() => replayService.openKept(kept)}
      >
        <Icon name="play" />
      </Button>
    </span>
  );
}

export function ScoreReplay({ row }: { row: Score }): VNode | undefined {
  const kept = useReplayService().library.ofScore(row);
  return kept && <OpenButton kept={kept} />;
}

function Rows({ list, empty }: { list: readonly KeptReplay[]; empty: string }): VNode {
  return (
    <>
      {list.length === 0 && <p class="note">{empty}</p>}
      {list.map((kept) => {
        const { about, isFriend } = kept;
        const note = [fieldOf(about), duration(about.ticks), moment(about.date)].join(' · ');
        return (
          <Row key={kept.id} name={isFriend ? `${headlineOf(about)} · ${about.name}` : headlineOf(about)} note={note}>
            <OpenButton kept={kept} first />
          </Row>
        );
      })}
    </>
  );
}

export function ReplayList(): VNode {
  const { app, replays } = useServices();
  const replayService = useReplayService();
  const { kept } = replayService.library;
  useEffect(() => void replayService.autosaver.catchUp(), []);
  const paste = (): void => app.open(linkPrompt(async (link) => replays.value?.openLink(link)));
  const aside = (
    <Button kind="chip" onPress={paste}>
      Paste a link
    </Button>
  );
  return (
    <Panel title="Replays" size="tall" aside={aside} readOnly>
      <h3>Your last runs</h3>
      <Rows
        list={kept.filter(({ isFriend }) => !isFriend).slice(0, RECENT_REPLAYS)}
        empty="Every run of Arcade, Siege, Storm and Brawl is recorded. Fly one, and it is here."
      />
      <h3 class="later">From friends</h3>
      <Rows list={kept.filter(({ isFriend }) => isFriend)} empty="Open a challenge’s link or file, and press Keep." />
    </Panel>
  );
}
