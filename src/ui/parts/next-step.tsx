import type { VNode } from 'preact';
import { pickMode } from '../../features/play/modes';
import { suggestionFor } from '../../features/play/suggestions';
import { modeOf } from '../../game/modes';
import { pictureOf } from '../../modes/cards';
import { useServices } from '../context';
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
