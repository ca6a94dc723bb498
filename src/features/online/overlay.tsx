import type { VNode } from 'preact';
import { SIGNALS, type Signal } from '../../net/messages';
import { t } from '../../text';
import { useSampled, useServices } from '../../ui/hooks';
import { onTap } from '../../ui/hud/tap';
import { ControlsLegend } from '../../ui/parts/prompts';
import { upNextText } from './evening';
import { PING_TEXT } from './pings';
import { RaceDriver } from './race-driver';
import type { RoomSession } from './room-session';
import type { OnlineService } from './service';
import { Standings, TimeLeft } from './standings';
import { statusOf } from './status';

interface OverlayProps {
  service: OnlineService;
  roomSession: RoomSession;
}

function SignalButtons({ service }: Pick<OverlayProps, 'service'>): VNode {
  const { controls, saves } = useServices();
  const { keys1, pad } = saves.profile.settings;
  const bindingOf = (signal: Signal): string =>
    controls.device === 'pad' ? pad[signal] : controls.keyboard.labels.of(keys1[signal]);
  return (
    <div class="signal-buttons">
      {SIGNALS.map((signal) => (
        <button key={signal} type="button" class="button chip" tabIndex={-1} {...onTap(() => service.signal(signal))}>
          {controls.device !== 'touch' && <kbd>{bindingOf(signal)}</kbd>}
          {PING_TEXT[signal]()}
        </button>
      ))}
    </div>
  );
}

/** Who is waiting for whom, at a choice that takes every player. */
function agreementText({ client }: RoomSession): string | undefined {
  const { room, me } = client;
  if (!room || me?.seat === null) return t('You are watching. The players choose.');
  const other = room.members.find(({ id, seat, presence }) => id !== me?.id && seat !== null && presence === 'here');
  if (!other || !(me?.vote || other.vote)) return undefined;
  const { name } = other;
  if (!other.vote) return t('Waiting for {name} to agree', { name });
  return me?.vote
    ? t('{name} has picked another. One of you has to give way', { name })
    : t('{name} is ready to go on, and is waiting for you', { name });
}

/** What is drawn over a room's game, in flight and at its choices. */
export function Overlay(): VNode | undefined {
  const { service } = useServices().online.loadedValue;
  const { roomSession } = service;
  return roomSession?.session && <RoomOverlay key={roomSession} service={service} roomSession={roomSession} />;
}

function RoomOverlay({ service, roomSession }: OverlayProps): VNode | undefined {
  const { nav, runner, controls, clock } = useServices();
  const { status, pings } = useSampled(() => ({
    status: statusOf(roomSession, runner.driver, clock.now()),
    pings: service.pings.current,
  }));
  const { client, game } = roomSession;
  const isWatching = game?.info.seat === null;
  // A level fills the screen but for a line under it.
  const isTrial = runner.driver instanceof RaceDriver && runner.driver.race.limit !== undefined;
  const upNext = client.room && upNextText(client.room);
  if (nav.top?.name === 'interlude') {
    const text = client.isConnected ? agreementText(roomSession) : t('Reconnecting…');
    return (
      <p class="agreement" role="status" hidden={!text}>
        {text}
      </p>
    );
  }
  if (!runner.isPlaying) return undefined;
  return (
    <section class={`room-hud ${controls.device}`} aria-label={t('Room')}>
      <div class={isTrial ? 'room-foot' : 'room-side'}>
        {game?.kind === 'race' && <Standings key={game} game={game} />}
        <TimeLeft />
        {game?.kind === 'race' && !client.isConnected && <p class="label">{t('Reconnecting…')}</p>}
        {isWatching && <p class="label">{t('Watching')}</p>}
        {isWatching && upNext && (
          <p class="up-next">
            <bdi>{upNext}</bdi>
          </p>
        )}
        {isWatching && game.kind === 'race' && game.racers.length > 1 && (
          <button type="button" class="button chip" tabIndex={-1} {...onTap(() => roomSession.watchNext())}>
            {t('Next racer')}
          </button>
        )}
        {!isTrial && <SignalButtons service={service} />}
        <div class="signal-lines" role="status">
          {pings.map(({ member: id, signal }) => {
            const member = client.member(id);
            if (!member || member === client.me) return undefined;
            return (
              <p key={id}>
                <bdi>{member.name}</bdi> <b>{PING_TEXT[signal]()}</b>
              </p>
            );
          })}
        </div>
      </div>
      {status && (
        <div class="callout" role="status">
          <h2 class={status.isCountdown ? 'countdown' : undefined}>{status.title}</h2>
          {status.detail && <p>{status.detail}</p>}
          {status.isStarting && !isWatching && controls.device !== 'touch' && <ControlsLegend />}
        </div>
      )}
    </section>
  );
}
