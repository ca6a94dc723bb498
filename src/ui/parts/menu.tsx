import type { VNode } from 'preact';
import type { Screen } from '../../app/screens';
import { useServices } from '../context';
import { Button } from './button';

export interface MenuItem {
  name: string;
  detail?: string;
  /** A screen to open, or something to do. */
  does: Screen | (() => void);
}

export function Menu({ label, items }: { label: string; items: readonly (MenuItem | false | undefined)[] }): VNode {
  const { app } = useServices();
  return (
    <nav class="menu" aria-label={label}>
      {items
        .filter((item) => item !== false && item !== undefined)
        .map(({ name, detail, does }, at) => (
          <Button
            key={name}
            kind="item"
            first={at === 0}
            onPress={typeof does === 'function' ? does : () => app.open(does)}
          >
            {name} {detail && <small>{detail}</small>}
          </Button>
        ))}
    </nav>
  );
}
