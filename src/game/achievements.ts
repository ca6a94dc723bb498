import { length } from '../math/trig';
import type { DeepReadonly } from '../schema/tables';
import { namesOf } from '../schema/tables';
import type { GameEvent } from './events';
import type { ModeId, StateOf } from './modes';
import { groupOf } from './modes/expedition/modules/names';
import { STOPS } from './modes/expedition/sectors';
import type { ReadonlyExpeditionState } from './modes/expedition/state';
import { TOP_MULTIPLIER } from './modes/storm/state';
import type { ReadonlyRun } from './readonly-run';
import { solidWith } from './systems/lookup';
import { wardsOf } from './systems/structures';
import { ticks } from './time';

// Each is a question about a run just after a tick. They only watch, so they change nothing in any mode's rules.

type Feat = (run: ReadonlyRun) => boolean;
type EventOf<Type> = Readonly<Extract<GameEvent, { type: Type }>>;

const happens =
  <Type extends GameEvent['type']>(
    type: Type,
    is: (event: EventOf<Type>, run: ReadonlyRun) => boolean = () => true,
  ): Feat =>
  (run) => {
    // Each feat is asked on every tick, so this makes no closure.
    for (let at = 0; at < run.events.length; at++)
      if (run.events[at].type === type && is(run.events[at] as EventOf<Type>, run)) return true;
    return false;
  };

const within =
  <Id extends ModeId>(mode: Id, is: (state: DeepReadonly<StateOf<Id>>, run: ReadonlyRun) => boolean): Feat =>
  (run) =>
    run.mode.id === mode && is(run.mode.state as DeepReadonly<StateOf<Id>>, run);

const beats = (boss: string): Feat => happens('enemyDestroyed', ({ kind }) => kind === boss);
const hasWon = (state: ReadonlyExpeditionState, run: ReadonlyRun): boolean =>
  state.phase === 'leaving' && happens('announced', ({ news }) => 'won' in news && news.won === true)(run);

const TABLE = {
  tenThousand: within('arcade', (_, { score }) => score >= 10_000),
  untouched: within('arcade', (_, { wave, tally }) => wave >= 4 && tally.deaths === 0),
  marksman: within('arcade', (_, { tally: { shots, hits } }) => shots >= 100 && hits >= shots * 0.75),
  together: (run) => run.ships.length > 1 && happens('waveCleared')(run),
  holdout: within('siege', (_, { tick }) => tick >= ticks(60)),
  firstThrow: happens('chained'),
  slingshot: happens('slung', ({ vx, vy }) => length(vx, vy) >= 35),
  longChain: happens('chained', ({ count }) => count >= 50),
  cometCatcher: happens(
    'hooked',
    ({ player }, run) => solidWith(run, run.ships[player].grip?.target ?? 0)?.kind === 'comet',
  ),
  topMultiplier: within('storm', ({ bestMultiplier }) => bestMultiplier >= TOP_MULTIPLIER),
  heartbreaker: within('storm', (state) => state.rules !== 1 && state.heartCracked),
  daily: within('storm', ({ daily }, { over }) => daily && over),
  disarmed: happens('plateTorn'),
  returnToSender: happens('thrown', (_, run) => run.chains.some(({ load }) => solidWith(run, load)?.kind === 'mine')),
  rescuer: within('expedition', (state, run) => state.scene.goal === 'tow' && hasWon(state, run)),
  shepherd: within(
    'expedition',
    (state, run) => state.scene.goal === 'convoy' && hasWon(state, run) && wardsOf(run).length >= 3,
  ),
  devilsBargain: within(
    'expedition',
    ({ modules }) => modules.filter((name) => groupOf(name) === 'bargains').length >= 2,
  ),
  warden: beats('warden'),
  lancer: beats('lancer'),
  maw: beats('maw'),
  ace: within(
    'expedition',
    ({ difficulty, completed, phase }) => difficulty === 'ace' && completed === STOPS - 1 && phase === 'leaving',
  ),
} satisfies Record<string, Feat>;

export type AchievementName = keyof typeof TABLE;
export const ACHIEVEMENTS: Record<AchievementName, Feat> = TABLE;
export const ACHIEVEMENT_NAMES = namesOf(TABLE);
