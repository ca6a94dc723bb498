import type { ComponentChildren, VNode } from 'preact';
import { percent } from '../../text/format';
import { Icon, type IconName } from '../parts/icon';

interface MeterProps {
  name: string;
  icon: IconName;
  share: number;
  text?: string;
}

export function Meter({ name, icon, share, text }: MeterProps): VNode {
  return (
    <div
      class={`meter ${icon} ${share >= 1 ? 'full' : ''} ${share < 0.3 ? 'low' : ''}`}
      role="img"
      aria-label={`${name} ${text ?? percent(share)}`}
    >
      <Icon name={icon} />
      <span class="track">
        <span style={{ transform: `scaleX(${share})` }} />
      </span>
      {text && <b>{text}</b>}
    </div>
  );
}

export function Counter({
  name,
  icon,
  value,
  children,
}: {
  name: string;
  icon: IconName;
  value: string;
  children?: ComponentChildren;
}): VNode {
  return (
    <span class={`counter ${icon}`}>
      <Icon name={icon} />
      <span class="unseen">{name}</span>
      <b>{value}</b>
      {children}
    </span>
  );
}
