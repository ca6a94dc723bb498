import type { VNode } from 'preact';
import { modeOf } from '../../game/modes';
import { pictureOf } from '../../modes/cards';
import { useServices } from '../../ui/hooks';
import { Chip } from '../../ui/parts/button';
import { play } from './flows';
import { pickMode } from './modes';
import { suggestionFor } from './suggestions';

/** On the results: one other thing to try. */
export function NextStep(): VNode | undefined {
  const services = useServices();
  const { runner, saves } = services;
  const suggestion = suggestionFor(saves.profile, modeOf(runner.session.run));
  if (!suggestion) return undefined;
  const { name, reason, options } = suggestion;
  const go = (): void => (Object.keys(options).length > 1 ? play(services, options) : pickMode(services, options.mode));
  return (
    <div class="next-step">
      <img src={pictureOf(options.mode)} alt="" draggable={false} />
      <p class="grow">{reason}</p>
      <Chip text={name} onPress={go} />
    </div>
  );
}
