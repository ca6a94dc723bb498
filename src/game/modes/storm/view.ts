import type { DeepReadonly } from '../../../schema/tables';
import { cometWarnings } from '../../systems/comets';
import { ticks } from '../../time';
import type { ModeView } from '../view';
import { actNumber, actOf, isFinale } from './acts';
import { Currents } from './currents';
import type { ActsState, FirstStormState, StormState } from './state';
import type { ReadonlyStormRun } from './tuning';

const TENSION = { base: 0.05, perAct: 0.17, finale: 0.2, perHeat: 0.03 };
const FIRST_RULES = { sky: 4, tension: { base: 0.25, byTheEnd: 0.4, perHeat: 0.035 } };

function actsView(state: DeepReadonly<ActsState>): ModeView<ReadonlyStormRun> {
  const currents = new Currents();
  return {
    buttons: ['fire', 'tether', 'shield'],
    hasCrowdOfRocks: true,
    highlightsGiants: true,
    warnings: () => cometWarnings(state),
    currentAt(run, at) {
      const { flowX, flowY } = currents.follow(run, state.heart).at(at);
      return { x: flowX, y: flowY };
    },
    mood(run) {
      const { base, perAct, finale, perHeat } = TENSION;
      return {
        tension: Math.min(1, base + perAct * actNumber(run) + finale * Number(isFinale(run)) + perHeat * state.heat),
        sky: actOf(run).sky,
        music: 'storm',
      };
    },
  };
}

function firstRulesView(state: Readonly<FirstStormState>): ModeView<ReadonlyStormRun> {
  return {
    buttons: ['fire', 'shield'],
    hasCrowdOfRocks: true,
    mood({ tick, tuning }) {
      const { base, byTheEnd, perHeat } = FIRST_RULES.tension;
      return {
        tension: Math.min(1, base + (byTheEnd * tick) / ticks(tuning.stormSeconds) + perHeat * state.heat),
        sky: FIRST_RULES.sky,
        music: 'storm',
      };
    },
  };
}

export function stormView(state: DeepReadonly<StormState>): ModeView<ReadonlyStormRun> {
  return state.rules === 1 ? firstRulesView(state) : actsView(state);
}
