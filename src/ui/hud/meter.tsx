import type { RenderableProps, VNode } from 'preact';
import { t } from '../../text';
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
      aria-label={t('{meter} {reading}', { meter: name, reading: text ?? percent(share) })}
    >
      <Icon name={icon} />
      <span class="track">
        <span style={{ transform: `scaleX(${share})` }} />
      </span>
      {text && <b>{text}</b>}
    </div>
  );
}

type CounterProps = RenderableProps<{ name: string; icon: IconName; value: string }>;

export function Counter({ name, icon, value, children }: CounterProps): VNode {
  return (
    <span class={`counter ${icon}`}>
      <Icon name={icon} />
      <span class="unseen">{name}</span>
      <b>{value}</b>
      {children}
    </span>
  );
}
