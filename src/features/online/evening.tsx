import type { VNode } from 'preact';
import type { EveningView, RoomView, TableRow } from '../../net/messages';
import type { RoomClient } from '../../net/room-client';
import { t } from '../../text';
import { andList, count } from '../../text/format';
import { useServices } from '../../ui/hooks';
import { Chip } from '../../ui/parts/button';
import { Icon } from '../../ui/parts/icon';
import './evening.css';

const isLevelWith = (one: TableRow, other: TableRow): boolean => one.points === other.points && one.wins === other.wins;

/** Once a playlist has been played to its end. */
export function EveningWinner({ evening: { table, playlist, played } }: { evening: EveningView }): VNode | undefined {
  const winners = table.filter((row) => isLevelWith(row, table[0])).map(({ name }) => name);
  if (played === 0 || playlist.length > 0 || winners.length === 0) return undefined;
  const values = { names: andList(winners), count: winners.length };
  return (
    <p class="evening-winner" role="status">
      <Icon name="medal" />
      <bdi>{t('{count, plural, one {{names} wins the evening} other {{names} share the evening}}', values)}</bdi>
    </p>
  );
}

export function EveningTable({ client, room }: { client: RoomClient; room: RoomView }): VNode | undefined {
  const { nav } = useServices();
  const { table } = room.evening;
  const clear = (): void =>
    nav.confirm(t('Clear the table?'), t('Everyone starts again from no points.'), t('Clear'), () =>
      client.say({ type: 'clearTable' }),
    );
  if (table.length === 0) return undefined;
  return (
    <section class="evening" aria-label={t('The evening')}>
      <table>
        <thead>
          <tr>
            <th colSpan={2}>{t('The evening')}</th>
            <th>{t('Wins')}</th>
            <th>{t('Points')}</th>
          </tr>
        </thead>
        <tbody>
          {table.map((row) => (
            <tr
              key={row.member}
              aria-current={row.member === client.me?.id || undefined}
              class={client.member(row.member) ? undefined : 'gone'}
            >
              <td>{count(1 + table.findIndex((other) => isLevelWith(row, other)))}</td>
              <td>
                <bdi>{row.name}</bdi>
              </td>
              <td>{t('{wins, number} of {games, number}', row)}</td>
              <td>{count(row.points)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="note">{t('A point for playing, and one for each ship that you beat.')}</p>
      {client.isHost && !room.isPlaying && <Chip text={t('Clear')} label={t('Clear the table')} onPress={clear} />}
    </section>
  );
}

/** Who comes in after the game that is planned or going. */
export function upNextText({ members }: RoomView): string | undefined {
  const names = andList(members.filter(({ isNext }) => isNext).map(({ name }) => name));
  return names ? t('Next up: {names}', { names }) : undefined;
}
