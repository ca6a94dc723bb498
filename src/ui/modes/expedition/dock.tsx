import type { VNode } from 'preact';
import { canBuy, type Ware, wares } from '../../../game/modes/expedition/dock';
import type { ReadonlyExpeditionState } from '../../../game/modes/expedition/state';
import type { ReadonlyExpeditionRun } from '../../../game/modes/expedition/tuning';
import { useServices } from '../../context';
import { Button } from '../../parts/button';
import { Card } from '../../parts/card';
import { Icon } from '../../parts/icon';
import { Panel } from '../../parts/panel';
import { Pips } from '../../parts/pips';
import { Holdings } from './holdings';
import { wareText } from './names';
import { reportText } from './text';

function Price({ ware }: { ware: Ware }): VNode {
  return (
    <>
      <span class="price">
        {ware.wanted && <Icon name="coin" />}
        {ware.wanted ? `${ware.price}${ware.onSale ? ' · sale' : ''}` : 'Full'}
      </span>
      {ware.most > 0 && <Pips name="Owned" filled={ware.owned} of={ware.most} />}
    </>
  );
}

export function Dock({ run, state }: { run: ReadonlyExpeditionRun; state: ReadonlyExpeditionState }): VNode {
  const words = wareText(run.tuning);
  const { app } = useServices();
  const footer = (
    <Button kind="primary" first onPress={() => app.choose('launch')}>
      To the map
    </Button>
  );
  return (
    <Panel title="Dock" size="widest" final aside={<Holdings state={state} />} footer={footer}>
      <p class="report">{reportText(state)}</p>
      <div class="cards compact wares">
        {wares(run, state).map((ware) => (
          <div key={ware.id} class={ware.group}>
            <Card
              {...words[ware.id]}
              note={<Price ware={ware} />}
              unavailable={!canBuy(state, ware)}
              onPress={() => app.choose(`buy:${ware.id}`)}
            />
          </div>
        ))}
      </div>
    </Panel>
  );
}
