import type { VNode } from 'preact';
import type { Signal } from '../../net/messages';
import { SIGNALS } from '../../net/messages';
import { useServices } from '../../ui/context';
import { onTap } from '../../ui/hud/tap';
import { ControlsLegend } from '../../ui/parts/prompts';
import type { RoomSession } from './room-session';
import type { OnlineService } from './service';
import { SIGNAL_TEXT, type Signals } from './signals';
import { Standings } from './standings';
import type { PlayStatus } from './status';

interface OverlayProps {
  service: OnlineService;
  visit: RoomSession;
  status: PlayStatus | undefined;
  signals: Signals;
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
          {SIGNAL_TEXT[signal]}
        </button>
      ))}
    </div>
  );
}

/** Who is waiting for whom, at a choice that takes every player. */
function agreementText({ client }: RoomSession): string | undefined {
  const { room, me } = client;
  if (!room || me?.seat === null) return 'You are watching. The players choose.';
  const other = room.members.find(({ id, seat, presence }) => id !== me?.id && seat !== null && presence === 'here');
  if (!other || !(me?.vote || other.vote)) return undefined;
  const name = other.name;
  if (!other.vote) return `Waiting for ${name} to agree`;
  return me?.vote
    ? `${name} has picked another. One of you has to give way`
    : `${name} is ready to go on, and is waiting for you`;
}

export function RoomOverlay({ service, visit, status, signals }: OverlayProps): VNode | undefined {
  const { app, controls } = useServices();
  const { client, game } = visit;
  const { room } = client;
  const isWatching = game?.info.seat === null;
  if (app.screen?.name === 'interlude') {
    const text = client.isConnected ? agreementText(visit) : 'Reconnecting…';
    return (
      <p class="agreement" role="status" hidden={!text}>
        {text}
      </p>
    );
  }
  if (!app.isPlaying) return undefined;
  return (
    <section class={`room-hud ${controls.device}`} aria-label="Room">
      <div class="room-side">
        {game?.kind === 'race' && <Standings game={game} />}
        {game?.kind === 'race' && !client.isConnected && <p class="label">Reconnecting…</p>}
        {isWatching && <p class="label">Watching</p>}
        {isWatching && game.kind === 'race' && game.racers.length > 1 && (
          <button type="button" class="button chip" tabIndex={-1} {...onTap(() => visit.watchNext())}>
            Next racer
          </button>
        )}
        <SignalButtons service={service} />
        <div class="signal-lines" role="status">
          {signals.current.map(({ member: id, signal }) => {
            const member = client.member(id);
            return (
              room &&
              member &&
              member !== client.me && (
                <p key={id}>
                  <bdi>{member.name}</bdi> <b>{SIGNAL_TEXT[signal]}</b>
                </p>
              )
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
