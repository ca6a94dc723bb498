import type { VNode } from 'preact';
import type { Action } from '../../input/bindings';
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

const BASICS: Record<string, Action[]> = {
  Turn: ['left', 'right'],
  Thrust: ['forward'],
  Reverse: ['reverse'],
  Fire: ['fire'],
  Hyperspace: ['hyperspace'],
  Camera: ['camera'],
  Pause: ['pause'],
};

export function ControlsLegend(): VNode {
  return (
    <dl class="legend">
      {Object.entries(BASICS).map(([name, actions]) => (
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
