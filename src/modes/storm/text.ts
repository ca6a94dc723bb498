import { ROCK_KINDS } from '../../game/entities/rock';
import { MEDALS, medalFor } from '../../game/modes/storm/scoring';
import type { ActsState, Source, StormNews, StormState } from '../../game/modes/storm/state';
import {
  dayOf,
  multiplierOf,
  SOURCES,
  STORM_VARIANTS,
  TOP_MULTIPLIER,
  USUAL_ROCKS,
} from '../../game/modes/storm/state';
import type { ReadonlyStormRun } from '../../game/modes/storm/tuning';
import { stormTicksLeft } from '../../game/modes/storm/tuning';
import { solidWith } from '../../game/systems/lookup';
import { ticks } from '../../game/time';
import type { DeepReadonly } from '../../schema/tables';
import { msg } from '../../text';
import { count, percent } from '../../text/format';
import { duration, secondsIn } from '../../ui/format';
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

/** "Daily 2026-12-31" or "2000 rocks". Nothing for a variant that the game did not write. */
function fieldName(variant: string): string | undefined {
  const { id } = STORM_VARIANTS.read(variant);
  const day = dayOf(variant);
  if (day) return `Daily ${day}`;
  if (id === 'daily') return 'Daily';
  const rocks = /^(\d+)-rocks$/.exec(id)?.[1];
  return rocks && `${rocks} rocks`;
}

const withRules = (field: string, variant: string): string =>
  STORM_VARIANTS.isCurrent(variant) ? field : `${field}, first rules`;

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
  name: msg('Storm'),
  pitch: msg('Three minutes among thousands of rocks. Hook one, swing it, and throw it through the rest.'),
  stage: msg('Act'),
  stageNumber: msg('Act {number}'),
  online: {
    name: msg('Storm race'),
    pitch: msg('Up to eight fly the same three minutes, as ghosts to each other. The best score wins.'),
    describe: ({ daily, rocks = USUAL_ROCKS }) => (daily ? 'Today’s Daily' : `${count(rocks)} rocks`),
  },

  variantName(variant) {
    const field = fieldName(variant);
    return field && withRules(field, variant);
  },

  pageName(variant) {
    const field = dayOf(variant) ? 'Daily' : fieldName(variant);
    return field ? withRules(field, variant) : variant || 'Other';
  },

  banner(news) {
    switch (news.id) {
      case 'began':
        return { title: 'Dive in' };
      case 'minutesLeft':
        return { title: ['Last minute', 'Two minutes'][news.minutes - 1] ?? `${news.minutes} minutes` };
      case 'act':
        return { title: ACT_TITLES[news.act - 1], detail: news.bonus > 0 ? `Bonus ${count(news.bonus)}` : undefined };
      case 'forfeit':
        return { title: 'Wrecked', detail: `${count(news.points)} lost` };
      case 'heartComing':
        return { title: 'The Heart', detail: 'Crack it before time is up' };
      case 'heartCracked':
        return { title: 'The Heart breaks' };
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
