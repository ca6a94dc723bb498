import type { VNode } from 'preact';
import { t } from '../../text';
import { useServices } from '../hooks';
import { Button } from './button';
import { Icon } from './icon';

/** The fullscreen button. Left out where the browser has no fullscreen mode, as on an iPhone. */
export function Fullscreen(): VNode | null {
  const { notices } = useServices();
  const toggle = (): void => {
    (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()).catch(() =>
      notices.say('bad', t('The browser allows fullscreen only from a key, a click or a tap.')),
    );
  };
  return document.fullscreenEnabled ? (
    <Button kind="small" label={t('Fullscreen')} onPress={toggle}>
      <Icon name="fullscreen" />
    </Button>
  ) : null;
}
