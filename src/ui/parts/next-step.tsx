import type { VNode } from 'preact';
import { modeOf } from '../../game/modes';
import { useServices } from '../context';
import { pictureOf } from '../modes/pictures';
import { pickMode } from '../screens/modes';
import { suggestionFor } from '../suggestions';
import { Button } from './button';

/** On the results: one other thing to try. */
export function NextStep(): VNode | undefined {
  const { app, saves } = useServices();
  const suggestion = suggestionFor(saves.profile, modeOf(app.session.run));
  if (!suggestion) return undefined;
  const { name, reason, options } = suggestion;
  const go = (): void => (Object.keys(options).length > 1 ? app.play(options) : pickMode(app, options.mode));
  return (
    <div class="next-step">
      <img src={pictureOf(options.mode)} alt="" draggable={false} />
      <p class="grow">{reason}</p>
      <Button kind="chip" onPress={go}>
        {name}
      </Button>
    </div>
  );
}
