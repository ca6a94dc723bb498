import type { VNode } from 'preact';
import { useServices } from '../hooks';
import { Button } from './button';
import { Icon } from './icon';

/** Nothing where the browser has no fullscreen, as on an iPhone: there the installed app fills the screen. */
export function Fullscreen(): VNode | null {
  const { notices } = useServices();
  const toggle = (): void => {
    (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()).catch(() =>
      notices.say('bad', 'The browser allows fullscreen only from a key, a click or a tap.'),
    );
  };
  return document.fullscreenEnabled ? (
    <Button kind="small" label="Fullscreen" onPress={toggle}>
      <Icon name="fullscreen" />
    </Button>
  ) : null;
}
