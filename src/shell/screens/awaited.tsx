import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Message } from '../../features/dialogs/message';
import { useServices } from '../../ui/context';
import { Panel } from '../../ui/parts/panel';
import { retryMissingPart } from '../browser/missing-part';

/** Stands in for a screen whose code has not come yet, or cannot. */
export function Awaited(): VNode {
  const { app, menus } = useServices();
  const [failure, setFailure] = useState('');
  const fetchMenus = (): void =>
    void menus
      .load()
      .catch((error: Error) => setFailure(error.message))
      .then(() => app.changed());
  useLayoutEffect(fetchMenus, []);
  return failure ? (
    <Message title="This screen could not be opened" detail={failure} retry={() => retryMissingPart(fetchMenus)} />
  ) : (
    <Panel title="Loading" size="narrow">
      <p role="status">Fetching this screen…</p>
    </Panel>
  );
}
