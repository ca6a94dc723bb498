import type { ComponentChildren, VNode } from 'preact';
import { namesOf } from '../../schema/tables';
import { msg, t } from '../../text';
import { HANDICAP_NAMES } from '../../text/handicaps';
import { rich } from '../../text/rich';
import { useSampled, useServices } from '../../ui/hooks';
import { LessonCard } from '../../ui/hud/briefing';
import { Icon } from '../../ui/parts/icon';
import { Prompt } from '../../ui/parts/prompts';
import { brawlHudModel, type Call, type SeatModel } from './hud-model';
import { SeatNumber, Wins } from './seat';
import { deviceName } from './words';

const ACTION_HINTS = { tether: msg('Hook, throw and catch'), fire: msg('Shove'), shield: msg('Shield') };

function StartTag({ seat, at }: { seat: SeatModel; at: number }): VNode | undefined {
  const { place, isOwn, name, color, hasSpareHull, handicap } = seat;
  const { runner, controls } = useServices();
  const { viewpoint } = runner.session;
  const device = isOwn ? controls.seatingFor(viewpoint)?.[at] : undefined;
  return (
    place && (
      <p
        class={`start-tag ${color} ${isOwn ? 'own' : ''} ${place.y < 0 ? 'above' : ''}`}
        style={{ left: `${50 + 50 * place.x}%`, '--top': `${50 - 50 * place.y}%` }}
      >
        <bdi>{isOwn && !viewpoint.isShared ? t('You') : name}</bdi>
        {device && <small>{deviceName(device, controls)}</small>}
        {handicap !== 'even' && <small>{HANDICAP_NAMES[handicap]()}</small>}
        {hasSpareHull && handicap !== 'helped' && <small>{t('Behind: has a spare hull')}</small>}
      </p>
    )
  );
}

function Callout({ kind, prize, above, title, detail, color }: Call): VNode {
  const label = (text: ComponentChildren): VNode => <span class="label">{text}</span>;
  const heading = (
    <h2 class={color}>
      <bdi>{title}</bdi>
    </h2>
  );
  return (
    <div class={`call ${kind}`}>
      {above && label(above)}
      {prize === 'match' && rich('<label>The match goes to</label>{winner}', { label, winner: heading })}
      {prize === 'round' && rich('<label>The round goes to</label>{winner}', { label, winner: heading })}
      {!prize && heading}
      {detail && <p>{detail}</p>}
    </div>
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
      <ol class="scoreboard" aria-label={t('Rounds won')} hidden={phase === 'lesson'}>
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
        {call && !isWaiting && <Callout key={call.kind} {...call} />}
        {note && <p class="brawl-note">{note}</p>}
      </div>
      {showsControls && (
        <p class="brawl-note keys-line">
          {namesOf(ACTION_HINTS)
            .filter((action) => runner.session.run.mode.view.buttons.includes(action))
            .map((action) => (
              <span key={action}>
                <Prompt actions={[action]} /> {ACTION_HINTS[action]()}
              </span>
            ))}
        </p>
      )}
      {lesson && !runner.session.isSpectator && <LessonCard lesson={lesson} />}
    </div>
  );
}
