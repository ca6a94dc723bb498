import type { VNode } from 'preact';
import { MODE_IDS, MODES } from '../../game/modes';
import { bestScore } from '../../saves/records';
import { useServices } from '../context';
import { count } from '../format';
import { Button } from '../parts/button';
import { Icon } from '../parts/icon';
import { Panel } from '../parts/panel';

export function Modes(): VNode {
  const { app, saves } = useServices();
  return (
    <Panel title="Choose a mode" size="wide">
      <div class="cards">
        {MODE_IDS.map((id, at) => (
          <Button key={id} kind="card" first={at === 0} onPress={() => app.play(id)}>
            <Icon name={id} />
            <strong>{MODES[id].name}</strong>
            <span>{MODES[id].summary}</span>
            <small>High score {count(bestScore(saves.profile, id))}</small>
          </Button>
        ))}
      </div>
    </Panel>
  );
}
