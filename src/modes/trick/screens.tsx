import type { ComponentType, VNode } from 'preact';
import { enterTricks } from '../../features/tricks/entry-flow';
import { useServices } from '../../ui/hooks';

/** The mode's screens are in `features/tricks/`, which is fetched as a level begins. */
function fetched<Props extends object>(name: 'TrickHud' | 'TrickPause' | 'TrickResults'): (props: Props) => VNode {
  return function FetchedPart(props: Props): VNode {
    const View = useServices().tricks.value?.[name] as ComponentType<Props> | undefined;
    return View ? <View {...props} /> : <div />;
  };
}

export const TRICK_SCREENS = {
  enter: enterTricks,
  Hud: fetched('TrickHud') as () => VNode,
  Pause: fetched('TrickPause') as () => VNode,
  Results: fetched('TrickResults'),
};
