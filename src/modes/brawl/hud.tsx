import type { VNode } from 'preact';
import { useSampled, useServices } from '../../ui/hooks';
import { LessonCard } from '../../ui/hud/briefing';
import { Icon } from '../../ui/parts/icon';
import { Prompt } from '../../ui/parts/prompts';
import type { SeatModel } from './hud-model';
import { brawlHudModel } from './hud-model';
import { SeatNumber, Wins } from './seat';
import { deviceName } from './words';

const ACTION_HINTS = { tether: 'Hook, throw and catch', fire: 'Shove', shield: 'Shield' };

function StartTag({
  seat: { place, isOwn, name, color, hasSpareHull },
  at,
}: {
  seat: SeatModel;
  at: number;
}): VNode | undefined {
  const { runner, controls } = useServices();
  const { viewpoint } = runner.session;
  const device = isOwn ? controls.seatingFor(viewpoint)?.[at] : undefined;
  return (
    place && (
      <p
        class={`start-tag ${color} ${isOwn ? 'own' : ''} ${place.y < 0 ? 'above' : ''}`}
        style={{ left: `${50 + 50 * place.x}%`, '--top': `${50 - 50 * place.y}%` }}
      >
        <bdi>{isOwn && !viewpoint.isShared ? 'You' : name}</bdi>
        {device && <small>{deviceName(device, controls)}</small>}
        {hasSpareHull && <small>Behind: survives one hit</small>}
      </p>
    )
  );
}

export function BrawlHud(): VNode {
  const services = useServices();
  const { runner, controls, saves } = services;
  const { phase, seats, toWin, isWaiting, call, note, lesson } = useSampled(() => brawlHudModel(services));
  // Someone who has only ever played online has had no lesson.
  const isNew = runner.session.run.wave <= 2 || !saves.profile.lastBrawl;
  const showsControls = call?.kind === 'countdown' && isNew && !note && !runner.session.isSpectator;
  return (
    <div class={`brawl-hud ${controls.device}`} data-phase={phase}>
      <ol class="scoreboard" aria-label="Rounds won" hidden={phase === 'lesson'}>
        {seats.map(({ name, color, wins, inheritedWins, isOut, isOwn, hasSpareHull }, player) => (
          <li key={player} class={`${color} ${isOut ? 'out' : ''} ${isOwn ? 'own' : ''}`}>
            <SeatNumber player={player} />
            <bdi>{name}</bdi>
            {hasSpareHull && <Icon name="shield" />}
            <Wins wins={wins} inherited={inheritedWins} of={toWin} />
          </li>
        ))}
      </ol>
      {seats.map((seat, player) => (
        <StartTag key={player} seat={seat} at={player} />
      ))}
      <div role="status">
        {call && !isWaiting && (
          <div key={call.kind} class={`call ${call.kind}`}>
            {call.above && <span class="label">{call.above}</span>}
            <h2 class={call.color}>
              <bdi>{call.title}</bdi>
            </h2>
            {call.detail && <p>{call.detail}</p>}
          </div>
        )}
        {note && <p class="brawl-note">{note}</p>}
      </div>
      {showsControls && (
        <p class="brawl-note keys-line">
          {(['tether', 'fire', 'shield'] as const).map((action) => (
            <span key={action}>
              <Prompt actions={[action]} /> {ACTION_HINTS[action]}
            </span>
          ))}
        </p>
      )}
      {lesson && !runner.session.isSpectator && <LessonCard lesson={lesson} />}
    </div>
  );
}
