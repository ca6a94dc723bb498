import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { canBuy, type ShopItem, shopItems, suggestions } from '../../game/modes/expedition/dock';
import { groupOf, type ModuleName } from '../../game/modes/expedition/modules/names';
import type { ReadonlyExpeditionState } from '../../game/modes/expedition/state';
import type { ReadonlyExpeditionRun } from '../../game/modes/expedition/tuning';
import { t } from '../../text';
import { count } from '../../text/format';
import { useServices } from '../../ui/hooks';
import { Build } from '../../ui/parts/build';
import { Button } from '../../ui/parts/button';
import { Card } from '../../ui/parts/card';
import { Icon, type IconName } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { Pips } from '../../ui/parts/pips';
import { Holdings } from './holdings';
import { BARGAIN_PRICES, GROUP_TITLES, MODULE_TEXT } from './module-names';
import { SHOP_TEXT, worded } from './names';
import { buildOf, reportText } from './text';

const SUGGESTIONS = 3;

const iconOf = ({ id }: ShopItem): IconName =>
  id === 'repair' ? 'health' : id === 'repairKits' ? 'repair' : id === 'bombs' ? 'bomb' : id;

function Price({ item }: { item: ShopItem }): VNode {
  return (
    <>
      <span class="price">
        {item.wanted && <Icon name="coin" />}
        {item.wanted
          ? `${count(item.price)}${item.onSale ? ` · ${t('sale')}` : ''}`
          : t('Full', {}, 'no more can be bought')}
      </span>
      {item.max > 0 && <Pips name={t('Owned')} filled={item.owned} of={item.max} />}
    </>
  );
}

function ShopItems({ run, state, list }: DockProps & { list: readonly ShopItem[] }): VNode {
  const { runner } = useServices();
  const { dockRepair, kitRepair } = run.tuning;
  return (
    <div class="cards compact shop">
      {list.map((item) => (
        <div key={item.id} class={item.group}>
          <Card
            name={SHOP_TEXT[item.id].name()}
            text={SHOP_TEXT[item.id].text({ dockRepair, kitRepair })}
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

/** After the pick, the offer is hidden but keeps its space, so that nothing moves under a second click. */
function Offer({ offer, isSpent }: { offer: readonly ModuleName[]; isSpent: boolean }): VNode {
  const { runner } = useServices();
  return (
    <div class={`cards offer ${isSpent ? 'spent' : ''}`}>
      {offer.map((id) => {
        const group = groupOf(id) ?? 'guns';
        return (
          <div key={id} class={group}>
            <Card
              first
              disabled={isSpent}
              icon={id}
              {...worded(MODULE_TEXT[id])}
              note={(BARGAIN_PRICES[id] ?? GROUP_TITLES[group])()}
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
  // The suggestions are chosen once, so that a purchase does not move the others under the player's finger.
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
        {t('To the map')}
      </Button>
      <Button onPress={() => setShowsAll(!showsAll)}>{showsAll ? t('Suggestions') : t('All upgrades')}</Button>
    </>
  );
  return (
    <Panel
      title={t('Dock', {}, 'noun')}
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
          <h3>{isPicking ? t('Pick one module, free') : t('Your build')}</h3>
          <div class="pick">
            <Offer key={isPicking} offer={offer} isSpent={!isPicking} />
            {!isPicking && <Build parts={buildOf(state)} />}
          </div>
          <h3>{t('Suggested')}</h3>
          <ShopItems run={run} state={state} list={suggested.flatMap((id) => all.filter((item) => item.id === id))} />
        </>
      )}
    </Panel>
  );
}
