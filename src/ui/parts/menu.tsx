import type { VNode } from 'preact';
import type { Screen } from '../../shell/navigation';
import { useServices } from '../hooks';
import { Button } from './button';

export interface MenuItem {
  name: string;
  detail?: string;
  /** A screen to open, or something to do. */
  does: Screen | (() => void);
}

interface MenuProps {
  label: string;
  items: readonly (MenuItem | false | undefined)[];
  /** A row of small buttons, under a menu that matters more. */
  minor?: boolean;
}

export function Menu({ label, items, minor }: MenuProps): VNode {
  const { nav } = useServices();
  return (
    <nav class={minor ? 'chips' : 'menu'} aria-label={label}>
      {items
        .filter((item) => item !== false && item !== undefined)
        .map(({ name, detail, does }, at) => (
          <Button
            key={name}
            kind={minor ? 'chip' : 'item'}
            first={at === 0 && !minor}
            onPress={typeof does === 'function' ? does : () => nav.open(does)}
          >
            {name} {detail && <small>{detail}</small>}
          </Button>
        ))}
    </nav>
  );
}
