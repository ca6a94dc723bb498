import { IDLE } from '../../src/game/input';
import { autopilotFor } from '../../src/game/pilots/autopilot';
import { packInput } from '../../src/net/packed-input';
import { RaceRun } from '../../src/net/race-run';
import { RoomClient } from '../../src/net/room-client';

/** The autopilot as keys would give it: each axis at rest or at its end, and looked at every so many ticks. */
export function keysPilot(reactionTicks = 8) {
  let held = IDLE;
  return (run, ship) => {
    if (run.tick % reactionTicks !== 0) return held;
    const input = autopilotFor(run, ship);
    held = { ...input, turn: Math.round(input.turn) + 0, thrust: Math.round(input.thrust) + 0 };
    return held;
  };
}

export const helloOf = (name, changes = {}) => ({
  version: 'test',
  token: `token-of-${name.replace(/\W/g, '_')}`.padEnd(20, '_'),
  tab: `tab-${Math.random().toString(36).slice(2)}`,
  name,
  aspect: 16 / 9,
  unlocks: [],
  ...changes,
});

/** A player with no page: the real client, stepped as the drivers step it. It notes what a screen would have shown. */
export class OnlinePlayer {
  pilot = keysPilot();
  /** Whether it makes the autopilot's choices at the dock. */
  chooses = true;
  isHidden = false;
  shown = [];
  signals = [];
  begun = [];
  /** Frames in which the picture was due to move and could not. */
  waited = 0;
  /** How far each rollback moved the partner's ship. */
  corrections = [];
  keepsEvents = true;
  #chosenAt = -Infinity;

  constructor(name, now, changes) {
    this.hello = helloOf(name, changes);
    this.now = now;
    this.client = new RoomClient(now, {
      gameBegan: (game) => {
        this.#chosenAt = -Infinity;
        this.begun.push({ game, tick: game.confirmed?.run.tick, at: now() });
        this.race = game.kind === 'race' ? new RaceRun(game.options) : undefined;
      },
      isLooking: () => !this.isHidden,
      signalled: ({ name: sender }, signal) => this.signals.push(`${sender} ${signal}`),
    });
  }

  get game() {
    return this.client.game;
  }

  /** The confirmed run. */
  get run() {
    return (this.race?.simulation ?? this.game?.confirmed)?.run;
  }

  say(type, fields = {}) {
    this.client.say({ type, ...fields });
  }

  begin(mode, options = {}, level = undefined) {
    this.client.plan({
      mode,
      level: level && this.client.offer(level),
      options: { seed: 1, ...options },
      ranked: true,
    });
    this.say('begin');
  }

  /** As when the tab goes behind another. */
  hide() {
    this.isHidden = true;
    this.client.askTime();
  }

  frame() {
    if (this.isHidden) return;
    this.client.frame();
    if (this.game?.kind === 'shared') this.#flyShared(this.game);
    else if (this.game) this.#flyRace(this.game);
  }

  #flyShared(game) {
    const due = game.beginFrame(this.now());
    const { seat } = game.info;
    if (game.reconcile() > 0 && seat !== null)
      this.corrections.push(...game.prediction.corrections.distances.toSpliced(seat, 1));
    for (let left = 30; left > 0 && game.prediction.tick + 1 <= due; left--) {
      if (game.isStalled) return void this.waited++;
      const { run } = game.prediction.viewpoint;
      const events = game.advance(seat === null ? undefined : this.pilot(run, run.ships[seat]));
      if (this.keepsEvents) this.shown.push(...events);
    }
    const { run } = game.confirmed;
    if (!this.chooses || seat === null || !run.mode.rules.pendingChoice?.() || run.tick < this.#chosenAt + 40) return;
    this.#chosenAt = run.tick;
    // Both follow the first ship's advice, so that they agree.
    game.choose(autopilotFor(run, run.ships[0]).choice);
  }

  #flyRace(game) {
    const { race } = this;
    const { timeline } = game.own ?? game.racers[0];
    while (race.tick < timeline.length) race.step(timeline.inputAt(race.tick));
    if (!game.own || !game.hasOwnTimeline || race.isOver || game.untilStart(this.now()) > 0) return;
    const { run } = race.simulation;
    const input = packInput(this.pilot(run, run.ships[0]));
    race.step(input);
    game.record(race, input);
  }
}
