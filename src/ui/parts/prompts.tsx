import type { VNode } from 'preact';
import { MOUSE_CONTROLS } from '../../input/bindings';
import type { Action } from '../../schema/actions';
import { ACTIONS } from '../../schema/actions';
import { ACTION_TEXT, STICK_HINTS } from '../../text/actions';
import { useServices } from '../hooks';
import { Icon } from './icon';

/** The face of its touch button, if it has one. */
export function ActionIcon({ action }: { action: Action }): VNode | null {
  const row = ACTIONS[action];
  return row.icon ? <Icon name={row.icon} /> : null;
}

function TouchPrompt({ action }: { action: Action }): VNode | null {
  const hint = STICK_HINTS[action];
  if (!ACTIONS[action].icon) return hint ? <kbd>{hint()}</kbd> : null;
  return (
    <kbd>
      <span class="unseen">{ACTION_TEXT[action]()} button</span>
      <ActionIcon action={action} />
    </kbd>
  );
}

/** The player's own bindings for some actions, on the device last used. With a seat, only that seat's keys. */
export function Prompt({ actions, seat }: { actions: readonly Action[]; seat?: number }): VNode | undefined {
  const { runner, controls, saves } = useServices();
  const { device, keyboard, pointers } = controls;
  const { keys1, keys2, pad } = saves.profile.settings;
  if (runner.session.isSpectator) return undefined;
  const keySets = [keys1, keys2]
    .filter((_, at) => at === (seat ?? at))
    .map((set) => actions.map((action) => keyboard.labels.of(set[action])));
  // The mouse is the first player's. To keep the prompt short, it takes the place of one set of keys.
  const byMouse =
    pointers.mouseAim && !seat
      ? [
          ...(actions.includes('left') ? ['Mouse'] : []),
          ...actions.flatMap((action) => pointers.controlsFor(action).map((control) => MOUSE_CONTROLS[control].prompt)),
        ]
      : [];
  const byKeys =
    byMouse.length === 0
      ? keySets
      : [byMouse, ...(runner.session.viewpoint.isShared ? keySets.slice(1) : keySets.slice(0, 1))];
  const byPad = [...(actions.includes('left') ? [['Stick']] : []), actions.map((action) => pad[action])];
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

/** The controls of the run that is on, or with other buttons than its own. */
export function ControlsLegend({ buttons }: { buttons?: readonly Action[] }): VNode {
  const {
    runner,
    controls: { device },
  } = useServices();
  const coop = runner.session.viewpoint.isShared;
  const single: Action[] = [
    'forward',
    'reverse',
    ...(buttons ?? runner.session.run.mode.view.buttons),
    ...(device === 'touch'
      ? []
      : ([...(coop || runner.session.run.mode.view.fixedCameraMargin ? [] : (['camera'] as const)), 'pause'] as const)),
  ];
  const rows: [string, Action[]][] = [
    ['Turn', ['left', 'right']],
    ...single.map((action): [string, Action[]] => [ACTION_TEXT[action](), [action]]),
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
