import * as v from 'valibot';
import { whole } from '../../../schema/fields';
import { ENEMY_KINDS } from '../../enemies/kinds';
import { launchSaucer } from '../../enemies/saucers';
import type { Enemy, Rock } from '../../entities';
import { ROCK_POINTS } from '../../entities/rock';
import { classicSpec, type ShipSpec } from '../../entities/ship-spec';
import { award, endRun, everyShipIsOut, type Run, startWave } from '../../run';
import { driftIn } from '../../systems/rocks';
import { addShips, setStatus } from '../../systems/ships';
import { ticks } from '../../time';
import type { Mode, Mood } from '../mode';

const LIVES = 3;
const MOST_ROCKS = 11;
const LARGE_SAUCERS_FIRST = 3;
const ONLY_SMALL_SAUCERS_SCORE = 30_000;
const SAUCER_GAP_STEP = 0.5;
/** A saucer waits while there are more rocks than this and the player has hit one lately. */
const BUSY_ROCKS = 12;
const BUSY_TICKS = ticks(4);
const FULL_TENSION_TICKS = ticks(50);

export const arcadeState = v.object({
  waveTicks: whole(),
  /** Ticks since the field was cleared; 0 during a wave. */
  lull: whole(),
  saucerWait: whole(),
  saucersSent: whole(),
  lastHit: whole(),
  livesAwarded: whole(),
});
type ArcadeState = v.InferOutput<typeof arcadeState>;

export class Arcade implements Mode {
  readonly id = 'arcade';
  readonly buttons = ['fire', 'hyperspace'] as const;
  readonly crashesScore = true;

  constructor(
    readonly state: ArcadeState = { waveTicks: 0, lull: 0, saucerWait: 0, saucersSent: 0, lastHit: 0, livesAwarded: 0 },
  ) {}

  begin(run: Run, players: number): void {
    addShips(run, players, LIVES, 1);
    this.nextWave(run);
  }

  spec(run: Run): ShipSpec {
    return classicSpec(run.tuning);
  }

  destroyed(run: Run, target: Rock | Enemy, byPlayer: boolean): void {
    if (!byPlayer) return;
    this.state.lastHit = run.tick;
    award(run, target.type === 'rock' ? ROCK_POINTS[target.size] : ENEMY_KINDS[target.kind].points, target);
  }

  advance(run: Run): void {
    this.awardLives(run);
    if (everyShipIsOut(run)) {
      endRun(run);
    } else if (run.rocks.length > 0) {
      this.state.waveTicks++;
      this.sendSaucers(run);
    } else if (run.enemies.length === 0) {
      if (this.state.lull++ === 0) run.events.push({ type: 'waveCleared' });
      if (this.state.lull >= ticks(run.tuning.waveGap)) this.nextWave(run);
    }
  }

  mood(run: Run): Mood {
    const tension = run.rocks.length > 0 ? Math.min(1, this.state.waveTicks / FULL_TENSION_TICKS) : 0;
    return { tension, sky: Math.floor(Math.max(0, run.wave - 1) / 2) };
  }

  private nextWave(run: Run): void {
    startWave(run);
    Object.assign(this.state, { waveTicks: 0, lull: 0, saucerWait: ticks(run.tuning.saucerFirstDelay) });
    for (let left = Math.min(MOST_ROCKS, 2 + 2 * run.wave); left > 0; left--) driftIn(run, 'stone');
  }

  private awardLives(run: Run): void {
    if (run.score < (this.state.livesAwarded + 1) * run.tuning.extraLifeScore) return;
    this.state.livesAwarded++;
    run.events.push({ type: 'extraLife' });
    const neediest = run.ships.reduce((a, b) => (b.lives < a.lives ? b : a));
    neediest.lives++;
    if (neediest.status === 'out') setStatus(neediest, 'wrecked');
  }

  private sendSaucers(run: Run): void {
    const { state } = this;
    if (run.enemies.length > 0) return;
    if (state.saucerWait > 0) state.saucerWait--;
    const busy = run.rocks.length > BUSY_ROCKS && run.tick - state.lastHit < BUSY_TICKS;
    if (state.saucerWait > 0 || busy) return;
    const smallOdds = run.score >= ONLY_SMALL_SAUCERS_SCORE ? 1 : 0.3 + (0.6 * run.score) / ONLY_SMALL_SAUCERS_SCORE;
    const mayBeSmall = state.saucersSent >= LARGE_SAUCERS_FIRST || smallOdds === 1;
    launchSaucer(run, mayBeSmall && run.random.chance(smallOdds) ? 'smallSaucer' : 'largeSaucer');
    const { saucerLongestGap, saucerShortestGap } = run.tuning;
    state.saucerWait = ticks(Math.max(saucerShortestGap, saucerLongestGap - SAUCER_GAP_STEP * state.saucersSent));
    state.saucersSent++;
  }
}
