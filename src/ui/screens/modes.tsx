import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ModeId } from '../../game/modes';
import { MODE_IDS, MODES } from '../../game/modes';
import { bestOf, ofMode } from '../../saves/model/score-tables';
import { useServices } from '../context';
import { count } from '../format';
import { MODE_TEXT } from '../modes';
import { MODE_SCREENS } from '../modes/screens';
import { Card } from '../parts/card';
import { PlayersChoice } from '../parts/choice';
import { Panel } from '../parts/panel';

export function Modes(): VNode {
  const { app, saves } = useServices();
  const [players, setPlayers] = useState(1);
  const pick = (mode: ModeId): void =>
    MODE_SCREENS[mode]?.Setup ? app.open({ name: 'setup', mode, players }) : app.play({ mode, players });
  return (
    <Panel title="Choose a mode" size="wide" aside={<PlayersChoice value={players} onChange={setPlayers} />}>
      <div class="cards">
        {MODE_IDS.map((id) => {
          const fits = players <= MODES[id].maxPlayers;
          const note = fits
            ? `High score ${count(bestOf(ofMode(saves.profile.scores, id, players)))}`
            : 'One player only';
          return (
            <Card
              key={id}
              first
              icon={id}
              name={MODE_TEXT[id].name}
              text={MODE_TEXT[id].pitch}
              note={note}
              disabled={!fits}
              onPress={() => pick(id)}
            />
          );
        })}
      </div>
    </Panel>
  );
}
