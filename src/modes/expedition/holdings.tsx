import type { VNode } from 'preact';
import type { ReadonlyExpeditionState } from '../../game/modes/expedition/state';
import { t } from '../../text';
import { count } from '../../text/format';
import { useServices } from '../../ui/hooks';
import { Counter, Meter } from '../../ui/hud/meter';

export function Holdings({ state }: { state: ReadonlyExpeditionState }): VNode {
  const { ships } = useServices().runner.session.run;
  return (
    <div class="holdings">
      {ships.map(({ player, health, maxHealth }) => (
        <Meter
          key={player}
          name={t('Health')}
          icon="health"
          share={health / maxHealth}
          text={`${health}/${maxHealth}`}
        />
      ))}
      <Counter name={t('Coins')} icon="coin" value={count(state.coins)} />
    </div>
  );
}
