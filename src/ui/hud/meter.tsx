import type { VNode } from 'preact';
import { percent } from '../format';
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
