import type { AudioState } from '../../audio/soundscape';
import type { Speaker } from '../../audio/speaker';
import { isCarrying } from '../../game/entities/ship';
import { IDLE } from '../../game/input';
import type { Viewpoint } from '../../game/viewpoint';
import type { Controls } from '../../input/controls';
import { clamp } from '../../math/scalar';
import type { SharedGame } from '../../net/shared-game';
import type { Takeovers } from '../../net/takeovers';
import type { Picture, View } from '../../render/view';
import type { Clock } from '../../shell/clock';
import type { DriverHost, SessionDriver } from '../../shell/drivers/driver';
import type { Probe } from '../../shell/probe';

export interface OnlineDriverParts {
  host: DriverHost;
  clock: Clock;
  controls: Pick<Controls, 'takeOver' | 'sample' | 'feel'>;
  view: Pick<View, 'observe' | 'cut'>;
  speaker: Pick<Speaker, 'tick'>;
  probe: Probe;
}

/** Online co-op. The session's run is the confirmed one, which the server's messages step. The picture is the prediction. */
export class SharedDriver implements SessionDriver {
  /** The server's clock does not wait for a slow frame, so the game must be able to catch up. */
  readonly maxTicks = 30;
  readonly hasHitStop = false;
  readonly showsOwnTicks = true;
  readonly isLive = true;
  dueTick = 0;

  constructor(
    private readonly game: SharedGame,
    private readonly parts: OnlineDriverParts,
    readonly nameOf: (player: number) => string | undefined,
  ) {
    game.step = (inputs): void => parts.probe.time('simulate', () => parts.host.step(inputs));
    parts.controls.takeOver(this.viewpoint);
  }

  get viewpoint(): Viewpoint {
    return this.game.prediction.viewpoint;
  }

  get takeovers(): Takeovers {
    return this.game.seats.takeovers;
  }

  get isFlownForThem(): boolean {
    const { info, confirmed } = this.game;
    const { seat } = info;
    if (seat === null) return false;
    // A match that was mostly somebody else's is not theirs to have won.
    const cameLate = confirmed.run.over && (this.takeovers[seat]?.round ?? 1) > 2;
    return cameLate || this.game.isOnAutopilot(seat) || confirmed.run.mode.rules.isBot?.(seat) === true;
  }

  get speed(): number {
    return this.game.isStalled ? 0 : 1;
  }

  get hearing(): AudioState {
    return { viewpoint: this.viewpoint, isFlying: this.parts.host.isPlaying && !this.game.info.pause };
  }

  beginFrame(): void {
    const { game, parts } = this;
    this.dueTick = game.beginFrame(parts.clock.now());
    parts.probe.time('rollback', () => game.reconcile());
  }

  tick(isShown = true): void {
    const { game, viewpoint } = this;
    const { host, controls, view, speaker, probe } = this.parts;
    const isFlying = game.info.seat !== null;
    const input = isFlying ? probe.time('input', () => controls.sample(viewpoint)[0]) : undefined;
    probe.time('simulate', () => {
      // The keys that work a menu must not also fly the ship, which only keeps hold of its load.
      const flown = input && !host.isPlaying ? { ...IDLE, tether: isCarrying(viewpoint.focus) } : input;
      const events = probe.time('rules', () => game.advance(flown));
      if (!isShown) return;
      view.observe(viewpoint, events);
      speaker.tick(viewpoint, events);
      if (isFlying) controls.feel(viewpoint, events);
    });
  }

  choose(choice: string): void {
    this.game.choose(choice);
  }

  picture(): Picture {
    const { viewpoint } = this;
    const alpha = this.game.info.pause ? 1 : clamp(this.dueTick - viewpoint.run.tick, 0, 1);
    return { viewpoint, alpha, exhibit: this.parts.host.exhibit.value };
  }
}
