import type { ComponentChildren, VNode } from 'preact';
import { t } from '../../text';
import { useServices } from '../hooks';
import { Button } from './button';
import { Icon } from './icon';
import { useMoreBelow } from './use-more-below';

interface PanelProps {
  title: string;
  children: ComponentChildren;
  /** `beside` leaves room for what the scene is showing. */
  size?: 'narrow' | 'wide' | 'widest' | 'tall' | 'board' | 'beside';
  /** Leaves out the Back button, for a screen whose own buttons lead on. */
  final?: boolean;
  /** For a body that may scroll and has no controls, so that keys can reach it. */
  readOnly?: boolean;
  /** For a screen in the middle of a run: a button that opens the pause menu. */
  hasMenu?: boolean;
  aside?: ComponentChildren;
  tabs?: ComponentChildren;
  footer?: ComponentChildren;
}

export function Panel({ title, children, size, final, readOnly, hasMenu, aside, tabs, footer }: PanelProps): VNode {
  const { nav, runner } = useServices();
  const [body, hasMore] = useMoreBelow();
  return (
    <div class="screen dimmed">
      <section class={`panel ${size ?? ''}`} role="dialog" aria-label={title}>
        <div class="heading">
          {!final && (
            <Button kind="small" label={t('Back')} onPress={() => nav.back()}>
              <Icon name="back" />
            </Button>
          )}
          <h2>{title}</h2>
          {aside}
          {hasMenu && (
            <Button kind="small" label={t('Menu')} onPress={() => runner.pause(true)}>
              <Icon name="pause" />
            </Button>
          )}
        </div>
        {tabs && <div class="tabs">{tabs}</div>}
        <div class="body" ref={body} tabIndex={readOnly ? 0 : undefined}>
          {children}
        </div>
        {hasMore && <div class="more-below" />}
        {footer && <div class="actions">{footer}</div>}
      </section>
    </div>
  );
}
