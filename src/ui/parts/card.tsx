import type { ComponentChildren, VNode } from 'preact';
import { Button, type ButtonProps } from './button';
import { Icon, type IconName } from './icon';

interface CardProps extends Omit<ButtonProps, 'text' | 'children' | 'kind'> {
  icon?: IconName;
  /** Shown instead of the icon. */
  picture?: string;
  name: string;
  text: ComponentChildren;
  note?: ComponentChildren;
}

export function Card({ icon, picture, name, text, note, ...button }: CardProps): VNode {
  return (
    <Button kind="card" {...button}>
      {picture ? <img src={picture} alt="" draggable={false} /> : icon && <Icon name={icon} />}
      <strong>{name}</strong>
      <span>{text}</span>
      {note && <small>{note}</small>}
    </Button>
  );
}
