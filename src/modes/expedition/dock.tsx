import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ShopItem } from '../../game/modes/expedition/dock';
import { canBuy, shopItems, suggestions } from '../../game/modes/expedition/dock';
import type { ModuleName } from '../../game/modes/expedition/modules/names';
import { groupOf } from '../../game/modes/expedition/modules/names';
import type { ReadonlyExpeditionState } from '../../game/modes/expedition/state';
import type { ReadonlyExpeditionRun } from '../../game/modes/expedition/tuning';
import { useServices } from '../../ui/hooks';
import { Build } from '../../ui/parts/build';
import { Button } from '../../ui/parts/button';
import { Card } from '../../ui/parts/card';
import type { IconName } from '../../ui/parts/icon';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { Pips } from '../../ui/parts/pips';
import { Holdings } from './holdings';
import { GROUP_TITLES, MODULE_TEXT } from './module-names';
import { shopText } from './names';
import { buildOf, reportText } from './text';

const SUGGESTIONS = 3;

const iconOf = ({ id }: ShopItem): IconName =>
  id === 'repair' ? 'health' : id === 'repairKits' ? 'repair' : id === 'bombs' ? 'bomb' : id;

function Price({ item }: { item: ShopItem }): VNode {
  return (
    <>
      <span class="price">
        {item.wanted && <Icon name="coin" />}
        {item.wanted ? `${item.price}${item.onSale ? ' · sale' : ''}` : 'Full'}
      </span>
      {item.most > 0 && <Pips name="Owned" filled={item.owned} of={item.most} />}
    </>
  );
}

function ShopItems({ run, state, list }: DockProps & { list: readonly ShopItem[] }): VNode {
  const { runner } = useServices();
  const words = shopText(run.tuning);
  return (
    <div class="cards compact shop">
      {list.map((item) => (
        <div key={item.id} class={item.group}>
          <Card
            {...words[item.id]}
            icon={iconOf(item)}
            note={<Price item={item} />}
            unavailable={!canBuy(state, item)}
            choice={`buy:${item.id}`}
            onPress={() => runner.choose(`buy:${item.id}`)}
          />
        </div>
      ))}
    </div>
  );
}

/** Once the pick is made it still keeps its room, unseen, so that nothing moves under a second click. */
function Offer({ offer, isSpent }: { offer: readonly ModuleName[]; isSpent: boolean }): VNode {
  const { runner } = useServices();
  return (
    <div class={`cards offer ${isSpent ? 'spent' : ''}`}>
      {offer.map((id) => {
        const { name, text, price } = MODULE_TEXT[id];
        const group = groupOf(id) ?? 'guns';
        return (
          <div key={id} class={group}>
            <Card
              first
              disabled={isSpent}
              icon={id}
              name={name}
              text={text}
              note={price ? `Price: ${price}` : GROUP_TITLES[group]}
              choice={`pick:${id}`}
              onPress={() => runner.choose(`pick:${id}`)}
            />
          </div>
        );
      })}
    </div>
  );
}

interface DockProps {
  run: ReadonlyExpeditionRun;
  state: ReadonlyExpeditionState;
}

export function Dock({ run, state }: DockProps): VNode {
  const { runner } = useServices();
  const [showsAll, setShowsAll] = useState(false);
  // They are chosen once, so that a purchase does not move the others under the player's finger.
  const [suggested] = useState(() => suggestions(run, state).slice(0, SUGGESTIONS));
  const [offer] = useState(state.offer);
  const all = shopItems(run, state);
  const isPicking = state.offer.length > 0;
  const footer = (
    <>
      <Button
        kind={isPicking ? undefined : 'primary'}
        first={!isPicking}
        choice="launch"
        onPress={() => runner.choose('launch')}
      >
        To the map
      </Button>
      <Button onPress={() => setShowsAll(!showsAll)}>{showsAll ? 'Suggestions' : 'All upgrades'}</Button>
    </>
  );
  return (
    <Panel
      title="Dock"
      size={showsAll ? 'widest' : 'beside'}
      final
      hasMenu
      aside={<Holdings state={state} />}
      footer={footer}
    >
      {showsAll ? (
        <ShopItems run={run} state={state} list={all} />
      ) : (
        <>
          {state.report.length > 0 && <p class="note">{reportText(state)}</p>}
          <h3>{isPicking ? 'Pick one module, free' : 'Your build'}</h3>
          <div class="pick">
            <Offer key={isPicking} offer={offer} isSpent={!isPicking} />
            {!isPicking && <Build parts={buildOf(state)} />}
          </div>
          <h3>Suggested</h3>
          <ShopItems run={run} state={state} list={suggested.flatMap((id) => all.filter((item) => item.id === id))} />
        </>
      )}
    </Panel>
  );
}
