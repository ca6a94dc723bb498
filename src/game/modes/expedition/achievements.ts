import type { Condition } from '../../achievements/conditions';
import { doneHere, happens } from '../../achievements/conditions';
import { solidById } from '../../systems/lookup';
import { wardsOf } from '../../systems/structures';
import type { Viewpoint } from '../../viewpoint';
import { groupOf } from './modules/names';
import type { GoalName } from './sectors';
import { STOPS } from './sectors';
import type { ReadonlyExpeditionState } from './state';

const beats = (boss: string): Condition => happens('enemyDestroyed', ({ kind }) => kind === boss);
const endsInVictory = happens('announced', ({ news }) => 'won' in news && news.won === true);

const wins = (goal: GoalName, viewpoint: Viewpoint, { scene, phase }: ReadonlyExpeditionState): boolean =>
  scene.goal === goal && phase === 'leaving' && endsInVictory(viewpoint);

export const EXPEDITION_ACHIEVEMENTS = {
  disarmed: doneHere('plateTorn'),
  returnToSender: doneHere('thrown', ({ player }, { run }) =>
    run.chains.some((chain) => chain.player === player && solidById(run, chain.load)?.kind === 'mine'),
  ),
  rescuer: (viewpoint, state) => wins('tow', viewpoint, state),
  shepherd: (viewpoint, state) => wins('convoy', viewpoint, state) && wardsOf(viewpoint.run).length >= 3,
  devilsBargain: (_, { modules }) => modules.filter((name) => groupOf(name) === 'bargains').length >= 2,
  warden: beats('warden'),
  lancer: beats('lancer'),
  maw: beats('maw'),
  ace: (_, { difficulty, completed, phase }) => difficulty === 'ace' && completed === STOPS - 1 && phase === 'leaving',
} satisfies Record<string, Condition<ReadonlyExpeditionState>>;
