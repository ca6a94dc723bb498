import type { VNode } from 'preact';
import { operatorSchema } from '../../boards/api';
import { serverAddress } from '../../shell/browser/server-address';
import { t } from '../../text';
import { BoardsClient } from './client';
import { useFetched } from './hooks';

/** Who runs the server, for a player who is about to publish on it. It shows nothing that the operator has not given. */
export function OperatorNotice(): VNode | undefined {
  const { value: { contact, privacy } = {} } = useFetched('operator', () =>
    new BoardsClient(serverAddress(), () => {}).ask(operatorSchema, 'operator'),
  );
  if (!contact && !privacy) return undefined;
  const isLink = privacy !== undefined && /^https?:\/\/\S+$/.test(privacy);
  return (
    <dl class="terms operator">
      {contact && <dt>{t('Who runs it')}</dt>}
      {contact && <dd class="selectable">{contact}</dd>}
      {privacy && <dt>{t('Their privacy notice')}</dt>}
      {privacy && (
        <dd class="selectable">
          {isLink ? (
            <a href={privacy} target="_blank" rel="noreferrer">
              {privacy}
            </a>
          ) : (
            privacy
          )}
        </dd>
      )}
    </dl>
  );
}
