import type { VNode } from 'preact';
import type { StorageStatus } from '../../saves/events';
import { type Message, msg } from '../../text';
import { useServices } from '../../ui/hooks';
import { Icon } from '../../ui/parts/icon';

const STORAGE_WARNINGS: Record<StorageStatus, Message | undefined> = {
  ready: undefined,
  unavailable: msg(
    'This browser is blocking storage, so nothing is kept once the page closes. You can still export to a file.',
  ),
  newer: msg(
    'Your saves come from a newer version of the game. They are untouched, and nothing is kept until you update.',
  ),
};

export function StorageWarning(): VNode | null {
  const text = STORAGE_WARNINGS[useServices().saves.status]?.();
  return text === undefined ? null : (
    <p class="notice bad" role="alert">
      <Icon name="warning" />
      {text}
    </p>
  );
}
