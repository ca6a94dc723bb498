import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { retryMissingPart } from '../../app/browser/missing-part';
import { useServices } from '../context';
import { Panel } from '../parts/panel';
import { Message } from './message';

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
