import type { VNode } from 'preact';

import { ACTIONS, type Action } from '../../input/bindings';
import { useServices } from '../context';
import { equipment, TOUCH_ICONS } from '../hud/touch-controls';
import { Icon } from './icon';

const STICK_HINTS: Partial<Record<Action, string>> = { left: 'Point the stick', forward: 'Push it out' };

function TouchPrompt({ action }: { action: Action }): VNode | null {
  const icon = TOUCH_ICONS[action];
  if (!icon) return STICK_HINTS[action] ? <kbd>{STICK_HINTS[action]}</kbd> : null;
  return (
    <kbd>
      <span class="unseen">{ACTIONS[action]} button</span>
      <Icon name={icon} />
    </kbd>
  );
}

/** The player's own bindings for some actions, on the device last used. With a player, only that player's keys. */
export function Prompt({ actions, player }: { actions: readonly Action[]; player?: number }): VNode {
  const { device, keyboard, pads } = useServices().controls;
  const byKeys = keyboard.sets
    .filter((_, at) => at === (player ?? at))
    .map((set) => actions.map((action) => keyboard.labels.of(set[action])));
  const byPad = [...(actions.includes('left') ? [['Stick']] : []), actions.map((action) => pads.bindings[action])];
  return (
    <span class={`keys ${device}`}>
      {device === 'touch'
        ? actions.map((action) => <TouchPrompt key={action} action={action} />)
        : (device === 'pad' ? byPad : byKeys).map((labels, at) => (
            <span key={at}>
              {labels.map((label) => (
                <kbd key={label}>{label}</kbd>
              ))}
            </span>
          ))}
    </span>
  );
}

/** The controls of the run that is on. */
export function ControlsLegend(): VNode {
  const {
    app,
    controls: { device },
  } = useServices();
  const coop = app.session.run.ships.length > 1;
  const single: Action[] = [
    'forward',
    'reverse',
    'fire',
    ...equipment(app.session.run),
    ...(device === 'touch' ? [] : ([...(coop ? [] : (['camera'] as const)), 'pause'] as const)),
  ];
  const rows: [string, Action[]][] = [
    ['Turn', ['left', 'right']],
    ...single.map((action): [string, Action[]] => [ACTIONS[action], [action]]),
  ];
  return (
    <dl class="legend">
      {coop && device === 'keyboard' && (
        <div>
          <dt>Keys</dt>
          <dd>Player 1 / Player 2</dd>
        </div>
      )}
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
