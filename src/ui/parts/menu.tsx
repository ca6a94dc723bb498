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
  /** Something above the menu takes the focus. */
  follows?: boolean;
}

export function Menu({ label, items, minor, follows = minor }: MenuProps): VNode {
  const { nav } = useServices();
  const first = follows ? undefined : items.find(Boolean);
  const button = (item: MenuItem, at: number): VNode => {
    const { name, detail, does } = item;
    const press = typeof does === 'function' ? does : (): void => nav.open(does);
    return (
      <Button key={at} kind={minor ? 'chip' : 'item'} first={item === first} onPress={press}>
        {name} {detail && <small>{detail}</small>}
      </Button>
    );
  };
  return (
    <nav class={minor ? 'chips' : 'menu'} aria-label={label}>
      {items.map((item, at) => item && button(item, at))}
    </nav>
  );
}
