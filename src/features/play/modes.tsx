import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { MODE_IDS, MODES, type ModeId, modeOf, SCORED_MODE_IDS } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import { pictureOf } from '../../modes/cards';
import { MODE_SCREENS } from '../../modes/screens';
import type { SetupProps } from '../../modes/text';
import { highScoreOf } from '../../saves/model/score-tables';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import { useScreenInput, useServices } from '../../ui/hooks';
import { Card } from '../../ui/parts/card';
import { PlayersChoice } from '../../ui/parts/choice';
import { Panel } from '../../ui/parts/panel';
import { play } from './flows';

/** Starts a mode, or opens its own options first. */
export function pickMode(services: Services, mode: ModeId, players = 1): void {
  const { enter, Setup } = MODE_SCREENS[mode] ?? {};
  if (enter) enter(services);
  else if (Setup) services.nav.open({ name: 'setup', mode, players });
  else play(services, { mode, players });
}

export function Setup({ mode, ...props }: SetupProps & { mode: ModeId }): VNode | undefined {
  const View = MODE_SCREENS[mode]?.Setup;
  return View && <View {...props} />;
}

/** The choice that the run is waiting for. */
export function Interlude(): VNode | undefined {
  const { runner } = useServices();
  const { run } = runner.session;
  const choice = runner.choice.value;
  const View = MODE_SCREENS[modeOf(run)]?.Interlude;
  useScreenInput({ back: () => runner.pause(true) });
  return View && choice && <View choice={choice.id} run={run} state={choice.state} />;
}

export function Modes(): VNode {
  const services = useServices();
  const { saves } = services;
  const [players, setPlayers] = useState(1);
  const maxPlayers = Math.max(...SCORED_MODE_IDS.map((id) => MODES[id].maxPlayers));
  const aside = <PlayersChoice max={maxPlayers} value={players} onChange={setPlayers} />;
  return (
    <Panel title={t('Choose a mode')} size="wide" aside={aside}>
      <div class="cards modes">
        {MODE_IDS.map((id) => {
          const max = MODES[id].maxPlayers;
          const fits = players <= max;
          const note = fits
            ? t('High score {score, number}', { score: highScoreOf(saves.profile.scores, id, players) })
            : t('{max, plural, =1 {One player only} other {Up to # players}}', { max });
          return (
            <Card
              key={id}
              first
              icon={id}
              picture={pictureOf(id)}
              name={MODE_TEXT[id].name()}
              text={MODE_TEXT[id].pitch()}
              note={MODE_TEXT[id].cardNote?.() ?? note}
              disabled={!fits}
              onPress={() => pickMode(services, id, players)}
            />
          );
        })}
      </div>
    </Panel>
  );
}
