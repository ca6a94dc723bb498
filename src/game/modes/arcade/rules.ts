import * as v from 'valibot';
import { dial } from '../../../schema/dials';
import { whole } from '../../../schema/fields';
import { LARGE_SAUCER } from '../../enemies/large-saucer';
import { SMALL_SAUCER } from '../../enemies/small-saucer';
import type { Enemy } from '../../entities/enemy';
import type { Rock } from '../../entities/rock';
import { MAX_LIVES } from '../../entities/ship';
import type { ShipSpec } from '../../entities/ship-spec';
import { classicSpec } from '../../entities/ship-spec';
import { emit } from '../../events';
import type { ReadonlyRun } from '../../readonly-run';
import type { ModeRules, Run } from '../../run';
import { bringIn } from '../../systems/enemies';
import { addShips, everyShipIsOut, setStatus } from '../../systems/lives';
import { driftIn } from '../../systems/rocks';
import { awardKill, endRun, startWave } from '../../systems/scoring';
import { ticks } from '../../time';
import type { TuningWith } from '../../tuning';

export const ARCADE_DIALS = {
  waveGap: dial(2, 0.5, 10),
  extraLifeScore: dial(10_000, 1000, 50_000),
  saucerFirstDelay: dial(8, 1, 30),
  saucerLongestGap: dial(9, 2, 30),
  saucerShortestGap: dial(2, 1, 10),
};
type ArcadeRun = Run<TuningWith<typeof ARCADE_DIALS>>;

const LIVES = 3;
const WAVE_ROCKS = { base: 2, step: 2, max: 11 };
const LARGE_SAUCERS_FIRST = 3;
/** The odds of a small saucer rise with the score, and from this score all are small. */
const SMALL_SAUCER_ODDS = { base: 0.3, rise: 0.6, certainAt: 30_000 };
const SAUCER_GAP_STEP = 0.5;
/** A saucer waits while there are more rocks than this and the player has hit one lately. */
const BUSY_ROCKS = 12;
const BUSY_TICKS = ticks(4);

export const arcadeState = v.object({
  waveTicks: whole(),
  /** Ticks since the field was cleared; 0 during a wave. */
  lull: whole(),
  saucerWait: whole(),
  saucersSent: whole(),
  lastHit: whole(),
  livesAwarded: whole(),
});
export type ArcadeState = v.InferOutput<typeof arcadeState>;

export class Arcade implements ModeRules {
  readonly crashesScore = 'always';

  constructor(private readonly state: ArcadeState) {}

  begin(run: ArcadeRun, players: number): void {
    addShips(run, { players, lives: LIVES, health: 1 });
    this.nextWave(run);
  }

  shipSpec(run: ReadonlyRun): ShipSpec {
    return classicSpec(run.tuning);
  }

  onDestroyed(run: Run, target: Rock | Enemy, player: number | null): void {
    if (player === null) return;
    this.state.lastHit = run.tick;
    awardKill(run, target);
  }

  endTick(run: ArcadeRun): void {
    this.awardLives(run);
    if (everyShipIsOut(run)) {
      endRun(run);
    } else if (run.rocks.length > 0) {
      this.state.waveTicks++;
      this.sendSaucers(run);
    } else if (run.enemies.length === 0) {
      if (this.state.lull++ === 0) emit(run, { type: 'waveCleared' });
      if (this.state.lull >= ticks(run.tuning.waveGap)) this.nextWave(run);
    }
  }

  private nextWave(run: ArcadeRun): void {
    const { state } = this;
    startWave(run);
    state.waveTicks = 0;
    state.lull = 0;
    state.saucerWait = ticks(run.tuning.saucerFirstDelay);
    const rocks = Math.min(WAVE_ROCKS.max, WAVE_ROCKS.base + WAVE_ROCKS.step * run.wave);
    for (let left = rocks; left > 0; left--) driftIn(run, 'stone');
  }

  private awardLives(run: ArcadeRun): void {
    if (run.score < (this.state.livesAwarded + 1) * run.tuning.extraLifeScore) return;
    this.state.livesAwarded++;
    emit(run, { type: 'extraLife' });
    const neediest = run.ships.reduce((a, b) => (b.lives < a.lives ? b : a));
    neediest.lives = Math.min(MAX_LIVES, neediest.lives + 1);
    if (neediest.status === 'out') setStatus(neediest, 'wrecked');
  }

  private sendSaucers(run: ArcadeRun): void {
    const { state } = this;
    if (run.enemies.length > 0) return;
    if (state.saucerWait > 0) state.saucerWait--;
    const busy = run.rocks.length > BUSY_ROCKS && run.tick - state.lastHit < BUSY_TICKS;
    if (state.saucerWait > 0 || busy) return;
    const { base, rise, certainAt } = SMALL_SAUCER_ODDS;
    const smallOdds = run.score >= certainAt ? 1 : base + (rise * run.score) / certainAt;
    const mayBeSmall = state.saucersSent >= LARGE_SAUCERS_FIRST || smallOdds === 1;
    bringIn(run, mayBeSmall && run.random.chance(smallOdds) ? SMALL_SAUCER : LARGE_SAUCER);
    const { saucerLongestGap, saucerShortestGap } = run.tuning;
    state.saucerWait = ticks(Math.max(saucerShortestGap, saucerLongestGap - SAUCER_GAP_STEP * state.saucersSent));
    state.saucersSent++;
  }
}
