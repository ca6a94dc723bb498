import { ROCK_KINDS } from '../../../game/entities/rock';
import { MEDALS, medalFor } from '../../../game/modes/storm/scoring';
import type { ActsState, Source, StormNews, StormState } from '../../../game/modes/storm/state';
import {
  ACTS_PREFIX,
  dayOf,
  multiplierOf,
  SOURCES,
  TOP_MULTIPLIER,
  USUAL_ROCKS,
} from '../../../game/modes/storm/state';
import type { ReadonlyStormRun } from '../../../game/modes/storm/tuning';
import { stormTicksLeft } from '../../../game/modes/storm/tuning';
import { solidWith } from '../../../game/systems/lookup';
import { ticks } from '../../../game/time';
import type { DeepReadonly } from '../../../schema/tables';
import { capitalised, count, duration, percent, secondsIn } from '../../format';
import type { Briefing, ModeText, Summary } from '../text';

const METER_STEPS = 30;
const ACT_TITLES = ['The Drift', 'The Rivers', 'The Eye'];
const SOURCE_NAMES: Record<Source, string> = {
  chains: 'Chains',
  giants: 'Giants',
  nearMisses: 'Near misses',
  guns: 'Other rocks',
  bonuses: 'Act bonuses',
};
const FIRST_RULES = 'first rules';

/** "Daily 2026-12-31" or "2000 rocks", and whether it is of the first release's rules. */
function readVariant(variant: string): { field: string; isFirst: boolean } | undefined {
  const isFirst = !variant.startsWith(ACTS_PREFIX);
  const id = variant.slice(isFirst ? 0 : ACTS_PREFIX.length);
  const day = dayOf(variant);
  if (day) return { field: `Daily ${day}`, isFirst };
  return /^(daily|\d+-rocks)$/.test(id) ? { field: capitalised(id), isFirst } : undefined;
}

function headingOf(run: ReadonlyStormRun, state: DeepReadonly<StormState>): string {
  if (state.rules === 1) return 'Fly fast, shoot close';
  const heart = solidWith(run, state.heart);
  if (heart?.type === 'rock')
    return `Crack the Heart · ${percent(heart.health / ROCK_KINDS.heart.health[heart.size])} left`;
  return `Act ${run.wave} · ${ACT_TITLES[run.wave - 1] ?? ''}`;
}

function countersOf(state: DeepReadonly<StormState>): Briefing['counters'] {
  if (state.rules === 1 || state.stake === 0) return [];
  return [{ name: 'Bonus at stake', icon: 'medal', value: `${count(state.stake)} at stake` }];
}

function actsSummary(run: ReadonlyStormRun, state: DeepReadonly<ActsState>): Omit<Summary, 'title'> {
  return {
    facts: {
      'Best chain': count(state.bestChain),
      Giants: count(state.giantsCracked),
      ...(state.forfeited > 0 && { 'Lost to wrecks': count(state.forfeited) }),
    },
    sources: SOURCES.map((source) => ({ name: SOURCE_NAMES[source], points: state.points[source] })),
    marks: { won: medalFor(run.score), scores: MEDALS },
  };
}

export const STORM_TEXT: ModeText<StormState, StormNews> = {
  name: 'Storm',
  pitch: 'Three minutes among thousands of rocks. Hook one, swing it, and throw it through the rest.',
  stage: 'Act',
  hasSetup: true,

  variantName(variant) {
    const read = readVariant(variant);
    return read && (read.isFirst ? `${read.field}, ${FIRST_RULES}` : read.field);
  },

  pageName(variant) {
    const read = readVariant(variant);
    if (!read) return variant || 'Other';
    const page = read.field.startsWith('Daily') ? 'Daily' : read.field;
    return read.isFirst ? `${page}, ${FIRST_RULES}` : page;
  },

  banner(news) {
    switch (news.id) {
      case 'began':
        return 'Dive in';
      case 'minutesLeft':
        return ['Last minute', 'Two minutes'][news.minutes - 1] ?? `${news.minutes} minutes`;
      case 'act':
        return ACT_TITLES[news.act - 1] + (news.bonus > 0 ? `\nBonus ${count(news.bonus)}` : '');
      case 'forfeit':
        return `Wrecked\n${count(news.points)} lost`;
      case 'heartComing':
        return 'The Heart\nCrack it before time is up';
      case 'heartCracked':
        return 'The Heart breaks';
    }
  },

  briefing: (run: ReadonlyStormRun, state) => ({
    heading: headingOf(run, state),
    objective: `${duration(ticks(secondsIn(stormTicksLeft(run))))} left · ×${multiplierOf(state)}`,
    progress: Math.round(((state.heat - 1) / TOP_MULTIPLIER) * METER_STEPS) / METER_STEPS,
    counters: countersOf(state),
  }),

  summary(run: ReadonlyStormRun, state) {
    const own = state.rules === 1 ? undefined : actsSummary(run, state);
    return {
      ...own,
      title: state.rules !== 1 && state.heartCracked ? 'Storm broken' : 'Time is up',
      facts: {
        Field: state.daily ? 'Daily' : `${state.rocks} rocks`,
        Multiplier: `×${state.bestMultiplier}`,
        Wrecks: String(run.tally.deaths),
        ...own?.facts,
      },
      link: `mode=storm&seed=${run.seed}${state.rocks === USUAL_ROCKS ? '' : `&rocks=${state.rocks}`}`,
    };
  },
};
