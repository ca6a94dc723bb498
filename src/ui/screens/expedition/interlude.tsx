import type { VNode } from 'preact';
import { Expedition } from '../../../game/modes/expedition/rules';
import { useServices } from '../../context';
import { Button } from '../../parts/button';
import { Panel } from '../../parts/panel';
import { Dock } from './dock';
import { StarMap } from './map';

function Lost({ completed }: { completed: number }): VNode {
  const { app } = useServices();
  const footer = (
    <>
      <Button kind="primary" first onPress={() => app.choose('checkpoint')}>
        Return to checkpoint
      </Button>
      <Button
        onPress={() =>
          app.confirm('End the expedition?', 'Its score and relics are kept.', 'End it', () => app.choose('give-up'))
        }
      >
        Give up
      </Button>
    </>
  );
  return (
    <Panel title="Ship lost" final footer={footer}>
      <p>
        Your last checkpoint is{' '}
        {completed === 0 ? 'the start of the first sector' : `the dock after sector ${completed}`}.
      </p>
    </Panel>
  );
}

export function Interlude({ choice }: { choice: string }): VNode | null {
  const { mode } = useServices().app.session.run;
  if (!(mode instanceof Expedition)) return null;
  if (choice === 'dock') return <Dock state={mode.state} />;
  return choice === 'map' ? <StarMap state={mode.state} /> : <Lost completed={mode.state.completed} />;
}
