import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ModeId } from '../../game/modes';
import { MODE_IDS, MODES, SCORED_MODE_IDS } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import { pictureOf } from '../../modes/cards';
import { highScoreOf } from '../../saves/model/score-tables';
import type { App } from '../../shell/app';
import { count } from '../../text/format';
import { useServices } from '../../ui/context';
import { Card } from '../../ui/parts/card';
import { PlayersChoice } from '../../ui/parts/choice';
import { Panel } from '../../ui/parts/panel';

/** Starts it, or opens its own choices first. */
export function pickMode(app: App, mode: ModeId, players = 1): void {
  if (MODE_TEXT[mode].hasSetup) app.open({ name: 'setup', mode, players });
  else app.play({ mode, players });
}

const limitText = (most: number): string => (most === 1 ? 'One player only' : `Up to ${most} players`);

export function Modes(): VNode {
  const { app, saves } = useServices();
  const [players, setPlayers] = useState(1);
  return (
    <Panel
      title="Choose a mode"
      size="wide"
      aside={
        <PlayersChoice
          most={Math.max(...SCORED_MODE_IDS.map((id) => MODES[id].maxPlayers))}
          value={players}
          onChange={setPlayers}
        />
      }
    >
      <div class="cards modes">
        {MODE_IDS.map((id) => {
          const fits = players <= MODES[id].maxPlayers;
          const note = fits
            ? `High score ${count(highScoreOf(saves.profile.scores, id, players))}`
            : limitText(MODES[id].maxPlayers);
          return (
            <Card
              key={id}
              first
              icon={id}
              picture={pictureOf(id)}
              name={MODE_TEXT[id].name}
              text={MODE_TEXT[id].pitch}
              note={MODES[id].isMatch ? 'First to five' : note}
              disabled={!fits}
              onPress={() => pickMode(app, id, players)}
            />
          );
        })}
      </div>
    </Panel>
  );
}
