import type { VNode } from 'preact';
import type { ReadonlyExpeditionState } from '../../game/modes/expedition/state';
import type { ReadonlyExpeditionRun } from '../../game/modes/expedition/tuning';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { Dock } from './dock';
import { wreckText } from './enemy-names';
import { StarMap } from './map';

function Lost({ state: { completed, wreckedBy } }: { state: ReadonlyExpeditionState }): VNode {
  const { nav, runner } = useServices();
  const giveUp = (): void => runner.choose('give-up');
  const footer = (
    <>
      <Button kind="primary" first choice="checkpoint" onPress={() => runner.choose('checkpoint')}>
        {t('Return to checkpoint')}
      </Button>
      <Button
        choice="give-up"
        onPress={() => nav.confirm(t('End the expedition?'), t('Its score and relics are kept.'), t('End it'), giveUp)}
      >
        {t('Give up')}
      </Button>
    </>
  );
  return (
    <Panel title={t('Ship lost')} final hasMenu footer={footer}>
      <p>
        {wreckedBy && `${wreckText(wreckedBy)} `}
        {completed === 0
          ? t('Your last checkpoint is the start of the first sector.')
          : t('Your last checkpoint is the dock after sector {completed, number}.', { completed })}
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
