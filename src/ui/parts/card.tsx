import type { ComponentChildren, VNode } from 'preact';
import { Button, type ButtonProps } from './button';
import { Icon, type IconName } from './icon';

interface CardProps extends Omit<ButtonProps, 'children' | 'kind'> {
  icon?: IconName;
  name: string;
  text: ComponentChildren;
  note?: ComponentChildren;
}

export function Card({ icon, name, text, note, ...button }: CardProps): VNode {
  return (
    <Button kind="card" {...button}>
      {icon && <Icon name={icon} />}
      <strong>{name}</strong>
      <span>{text}</span>
      {note && <small>{note}</small>}
    </Button>
  );
}
