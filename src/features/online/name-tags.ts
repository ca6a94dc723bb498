import type { ReadonlyShip } from '../../game/entities/ship';
import { flyingShips } from '../../game/systems/places';
import { TICK_SECONDS } from '../../game/time';
import type { Point } from '../../math/wrap';
import type { Signal } from '../../net/messages';
import { EMPTY_SEAT_NAME } from '../../net/problems';
import type { Observer } from '../../shell/runner';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import { PING_TEXT } from './pings';
import type { RoomSession } from './room-session';
import type { OnlineService } from './service';

/** A tag for a ship that is out of view stays this far inside the screen, where half the screen is 1. */
const INSIDE = { x: 0.86, y: 0.8 };

/** Ghosts that are nearer together than this, as all are at the start, show one name between them. */
const TAG_SPACING = 3;

interface Tag extends Point {
  seat: number;
  text: string;
  signal: Signal | undefined;
  isGhost: boolean;
}

/** The other players' names, and anyone's ping, over their ships. They move in every frame, so they bypass Preact. */
export class NameTags implements Observer {
  private readonly layer = Object.assign(document.createElement('div'), { className: 'name-tags', ariaHidden: 'true' });

  constructor(
    private readonly services: Services,
    private readonly online: OnlineService,
  ) {
    document.getElementById('ui')?.before(this.layer);
  }

  frameEnded(): void {
    const { roomSession } = this.online;
    const { layer, services } = this;
    const tags = roomSession?.session && services.runner.isPlaying ? this.tagsOf(roomSession) : [];
    while (layer.children.length > tags.length) layer.lastChild?.remove();
    for (const [at, tag] of tags.entries())
      this.place(
        (layer.children[at] as HTMLElement | undefined) ?? layer.appendChild(document.createElement('bdi')),
        tag,
      );
  }

  private tagsOf({ client, game }: RoomSession): Tag[] {
    const { viewpoint, ghost, alpha } = this.services.runner.driver.picture(1);
    const tag = (seat: number, { x, y }: Point, name: string, isGhost = false): Tag[] => {
      const member = client.room?.members.find((each) => each.seat === seat);
      const signal = member && this.online.pings.of(member.id);
      return signal || name ? [{ seat, x, y, signal, isGhost, text: signal ? PING_TEXT[signal]() : name }] : [];
    };
    const placeOf = ({ body, player }: ReadonlyShip): Point => {
      const back = TICK_SECONDS * (1 - alpha);
      const { x = 0, y = 0 } = viewpoint.offsets?.[player] ?? {};
      return { x: x + body.position.x - body.velocity.x * back, y: y + body.position.y - body.velocity.y * back };
    };
    if (game?.kind === 'race') {
      const { names } = game.info;
      const ghosts = ghost?.shipsBeside(viewpoint.run, 1) ?? [];
      return [
        ...ghosts.flatMap((ship, at) => {
          const isCovered = ghosts.slice(0, at).some(({ x, y }) => Math.hypot(x - ship.x, y - ship.y) < TAG_SPACING);
          return tag(ship.player, ship, isCovered ? '' : names[ship.player], true);
        }),
        ...(game.own ? tag(game.own.seat, placeOf(viewpoint.focus), '') : []),
      ];
    }
    const nameOf = ({ player }: ReadonlyShip): string => {
      const name = this.services.runner.driver.nameOf?.(player) ?? '';
      if (viewpoint.run.mode.rules.isBot?.(player)) return t('Bot {number, number}', { number: player + 1 });
      if (player === game?.info.seat) return '';
      if (name === EMPTY_SEAT_NAME) return t('Autopilot');
      return game?.isOnAutopilot(player) ? t('{name} · autopilot', { name }) : name;
    };
    return flyingShips(viewpoint.run).flatMap((ship) => tag(ship.player, placeOf(ship), nameOf(ship)));
  }

  private place(element: HTMLElement, tag: Tag): void {
    const { x, y } = this.services.view.rig.project(tag);
    const out = Math.max(1, Math.abs(x) / INSIDE.x, Math.abs(y) / INSIDE.y);
    const isInView = Math.max(Math.abs(x), Math.abs(y)) < 1;
    // Seven ghosts' names along the rim would only be clutter.
    const isHidden = tag.isGhost && !isInView && !tag.signal;
    const color = this.services.runner.session.run.mode.view.colorOf?.(tag.seat) ?? tag.seat;
    const className = `player-${color} ${tag.isGhost ? 'ghost' : ''} ${tag.signal ?? ''}`;
    if (element.className !== className) element.className = className;
    if (element.textContent !== tag.text) element.textContent = tag.text;
    element.hidden = isHidden;
    element.style.transform = `translate(${(50 + (50 * x) / out).toFixed(2)}vw, ${(50 - (50 * y) / out).toFixed(2)}cqh)`;
  }
}
