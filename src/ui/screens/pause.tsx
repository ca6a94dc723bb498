import type { VNode } from 'preact';
import { useServices } from '../context';
import { Button } from '../parts/button';
import { Panel } from '../parts/panel';

export function Pause(): VNode {
  const { app } = useServices();
  return (
    <Panel title="Paused" size="narrow" final>
      <nav class="menu" aria-label="Pause menu">
        <Button kind="item" first onPress={() => app.back()}>
          Resume
        </Button>
        <Button
          kind="item"
          onPress={() => app.confirm('Start again?', 'This run will end.', 'Restart', () => app.retry())}
        >
          Restart
        </Button>
        <Button kind="item" onPress={() => app.quit()}>
          Quit to title
        </Button>
      </nav>
    </Panel>
  );
}
