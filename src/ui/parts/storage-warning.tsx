import type { VNode } from 'preact';
import { useServices } from '../context';
import { STORAGE_WARNINGS } from '../notices';
import { Icon } from './icon';

export function StorageWarning(): VNode | null {
  const text = STORAGE_WARNINGS[useServices().saves.status];
  return text === undefined ? null : (
    <p class="notice bad" role="alert">
      <Icon name="warning" />
      {text}
    </p>
  );
}
