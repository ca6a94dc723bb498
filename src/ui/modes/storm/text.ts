import { stormTicksLeft } from '../../../game/modes/storm/rules';
import type { StormNews, StormState } from '../../../game/modes/storm/state';
import { dayOf, multiplierOf, TOP_MULTIPLIER, USUAL_ROCKS } from '../../../game/modes/storm/state';
import type { StormTuning } from '../../../game/modes/storm/tuning';
import type { ReadonlyRun } from '../../../game/readonly-run';
import { ticks } from '../../../game/time';
import { capitalised, duration, secondsIn } from '../../format';
import type { ModeText } from '../text';

const METER_STEPS = 30;

function variantName(variant: string): string | undefined {
  const day = dayOf(variant);
  if (day) return `Daily ${day}`;
  return /^(daily|\d+-rocks)$/.test(variant) ? capitalised(variant) : undefined;
}

export const STORM_TEXT: ModeText<StormState, StormNews> = {
  name: 'Storm',
  pitch: 'Three minutes among thousands of colliding rocks. Dive in, and chain the volatile ones.',
  stage: 'Minute',
  variantName,
  pageName: (variant) => (variant.startsWith('daily') ? 'Daily' : (variantName(variant) ?? (variant || 'Other'))),

  banner(news) {
    if (news.id === 'began') return 'Dive in';
    return ['Last minute', 'Two minutes'][news.minutes - 1] ?? `${news.minutes} minutes`;
  },

  briefing(run: ReadonlyRun<StormTuning>, state) {
    const multiplier = multiplierOf(state);
    return {
      heading: multiplier > 1 ? 'Storm' : 'Fly fast, shoot close',
      objective: `${duration(ticks(secondsIn(stormTicksLeft(run))))} left · ×${multiplier}`,
      progress: Math.round(((state.heat - 1) / TOP_MULTIPLIER) * METER_STEPS) / METER_STEPS,
      counters: [],
    };
  },

  summary: (run, state) => ({
    title: 'Time is up',
    facts: {
      Field: state.daily ? 'Daily' : `${state.rocks} rocks`,
      Multiplier: `×${state.bestMultiplier}`,
      Wrecks: String(run.tally.deaths),
    },
    link: `mode=storm&seed=${run.seed}${state.rocks === USUAL_ROCKS ? '' : `&rocks=${state.rocks}`}`,
  }),
};
