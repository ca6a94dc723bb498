import type { VNode } from 'preact';
import type { Tone } from '../../shell/notices';
import { useServices } from '../hooks';
import { Icon } from './icon';

export function NoticeList(): VNode {
  const shown = useServices().notices.shown.value;
  const line = (tone: Tone): VNode | undefined =>
    shown[tone] === undefined ? undefined : (
      <p class={`notice ${tone}`}>
        <Icon name={tone === 'bad' ? 'warning' : 'check'} />
        <span>{shown[tone]}</span>
      </p>
    );
  return (
    <div class="notices">
      {/* Autosaves stay out of the live region, or a screen reader would speak every 15 seconds. */}
      {line('quiet')}
      <div role="status">
        {line('good')}
        {line('bad')}
      </div>
    </div>
  );
}
