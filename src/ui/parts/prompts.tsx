import type { VNode } from 'preact';
import { MOUSE_CONTROLS } from '../../input/bindings';
import { padLabel } from '../../input/key-labels';
import { ACTIONS, type Action } from '../../schema/actions';
import { t } from '../../text';
import { ACTION_TEXT, STICK_HINTS } from '../../text/actions';
import { useServices } from '../hooks';
import { Icon } from './icon';

/** The icon of an action's touch button, if it has one. */
export function ActionIcon({ action }: { action: Action }): VNode | null {
  const row = ACTIONS[action];
  return row.icon ? <Icon name={row.icon} /> : null;
}

function TouchPrompt({ action }: { action: Action }): VNode | null {
  const hint = STICK_HINTS[action];
  if (!ACTIONS[action].icon) return hint ? <kbd>{hint()}</kbd> : null;
  return (
    <kbd>
      <span class="unseen">{t('{action} button', { action: ACTION_TEXT[action]() })}</span>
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
          ...(actions.includes('left') ? [t('Mouse')] : []),
          ...actions.flatMap((action) =>
            pointers.controlsFor(action).map((control) => MOUSE_CONTROLS[control].prompt()),
          ),
        ]
      : [];
  const byKeys =
    byMouse.length === 0
      ? keySets
      : [byMouse, ...(runner.session.viewpoint.isShared ? keySets.slice(1) : keySets.slice(0, 1))];
  const byPad = [...(actions.includes('left') ? [[t('Stick')]] : []), actions.map((action) => padLabel(pad[action]))];
  return (
    <span class={`keys ${device}`}>
      {device === 'touch'
        ? actions.map((action) => <TouchPrompt key={action} action={action} />)
        : (device === 'pad' ? byPad : byKeys).map((labels, at) => (
            <span key={at}>
              {labels.map((label, index) => (
                <kbd key={index}>{label}</kbd>
              ))}
            </span>
          ))}
    </span>
  );
}

/** Lists the current run's controls. */
export function ControlsLegend(): VNode {
  const { runner, controls } = useServices();
  const { device } = controls;
  const { view } = runner.session.run.mode;
  const coop = runner.session.viewpoint.isShared;
  const commands: Action[] = coop || view.fixedCameraMargin ? ['pause'] : ['camera', 'pause'];
  const single: Action[] = ['forward', 'reverse', ...view.buttons, ...(device === 'touch' ? [] : commands)];
  const rows: [string, Action[]][] = [
    [t('Turn'), ['left', 'right']],
    ...single.map((action): [string, Action[]] => [ACTION_TEXT[action](), [action]]),
  ];
  return (
    <dl class="legend">
      {coop && device === 'keyboard' && (
        <div>
          <dt>{t('Keys')}</dt>
          <dd>{t('Player 1 / Player 2')}</dd>
        </div>
      )}
      {rows.map(([name, actions]) => (
        <div key={actions[0]}>
          <dt>{name}</dt>
          <dd>
            <Prompt actions={actions} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
