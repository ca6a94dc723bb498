import type { VNode } from 'preact';
import type { ReadonlyExpeditionState } from '../../game/modes/expedition/state';
import type { ReadonlyExpeditionRun } from '../../game/modes/expedition/tuning';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { Dock } from './dock';
import { causeText } from './enemy-names';
import { StarMap } from './map';

function Lost({ state: { completed, wreckedBy } }: { state: ReadonlyExpeditionState }): VNode {
  const { nav, runner } = useServices();
  const footer = (
    <>
      <Button kind="primary" first choice="checkpoint" onPress={() => runner.choose('checkpoint')}>
        Return to checkpoint
      </Button>
      <Button
        choice="give-up"
        onPress={() =>
          nav.confirm('End the expedition?', 'Its score and relics are kept.', 'End it', () => runner.choose('give-up'))
        }
      >
        Give up
      </Button>
    </>
  );
  return (
    <Panel title="Ship lost" final hasMenu footer={footer}>
      <p>
        {wreckedBy && `Wrecked by ${causeText(wreckedBy)}. `}
        {completed === 0
          ? 'Your last checkpoint is the start of the first sector.'
          : `Your last checkpoint is the dock after sector ${completed}.`}
      </p>
    </Panel>
  );
}

interface InterludeProps {
  choice: string;
  run: ReadonlyExpeditionRun;
  state: ReadonlyExpeditionState;
}

export function ExpeditionInterlude({ choice, run, state }: InterludeProps): VNode {
  if (choice === 'dock') return <Dock run={run} state={state} />;
  return choice === 'map' ? <StarMap state={state} /> : <Lost state={state} />;
}
