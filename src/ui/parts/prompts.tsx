import type { VNode } from 'preact';
import type { ShipSpec } from '../../game/ship-spec';
import { ACTIONS, type Action } from '../../input/bindings';
import { useServices } from '../context';

/** The player's own bindings for some actions. */
export function Prompt({ actions }: { actions: readonly Action[] }): VNode {
  const { keyboard } = useServices().controls;
  return (
    <span class="keys">
      {keyboard.sets.map((set, at) => (
        <span key={at}>
          {actions.map((action) => (
            <kbd key={action}>{keyboard.labels.of(set[action])}</kbd>
          ))}
        </span>
      ))}
    </span>
  );
}

/** The controls that a ship has, and those of the things that it carries. */
export function ControlsLegend({ spec, carried = [] }: { spec?: ShipSpec; carried?: readonly Action[] }): VNode {
  const fitted: Action[] = [
    ...(spec?.jumpRecharge === 0 ? [] : ['hyperspace' as const]),
    ...(spec?.shieldSeconds ? ['shield' as const] : []),
  ];
  const single: Action[] = ['forward', 'reverse', 'fire', ...fitted, ...carried, 'camera', 'pause'];
  const rows: [string, Action[]][] = [
    ['Turn', ['left', 'right']],
    ...single.map((action): [string, Action[]] => [ACTIONS[action], [action]]),
  ];
  return (
    <dl class="legend">
      {rows.map(([name, actions]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>
            <Prompt actions={actions} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
