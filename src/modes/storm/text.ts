import { ROCK_KINDS } from '../../game/entities/rock';
import { MEDALS, type Medal } from '../../game/modes/storm/scoring';
import type { ActsState, Source, StormNews, StormState } from '../../game/modes/storm/state';
import {
  dayOf,
  multiplierOf,
  SOURCES,
  STORM_VARIANTS,
  TOP_MULTIPLIER,
  USUAL_ROCKS,
} from '../../game/modes/storm/state';
import { type ReadonlyStormRun, stormTicksLeft } from '../../game/modes/storm/tuning';
import { solidById } from '../../game/systems/lookup';
import { ticks } from '../../game/time';
import { type DeepReadonly, namesOf } from '../../schema/tables';
import { type Message, msg, t } from '../../text';
import { count, dayName } from '../../text/format';
import { duration, secondsIn } from '../../ui/format';
import type { Briefing, ModeText, Summary } from '../text';

const METER_STEPS = 30;
const ACT_TITLES = [msg('The Drift'), msg('The Rivers'), msg('The Eye')];
const MEDAL_NAMES: Record<Medal, Message> = { bronze: msg('Bronze'), silver: msg('Silver'), gold: msg('Gold') };
const SOURCE_NAMES: Record<Source, Message> = {
  chains: msg('Chains'),
  giants: msg('Giants'),
  nearMisses: msg('Near misses'),
  guns: msg('Other rocks'),
  bonuses: msg('Act bonuses'),
};

const sizeName = (rocks: number): string =>
  t('{rocks, plural, one {# rock} other {{rocks, number, ::group-off} rocks}}', { rocks });

/** "Daily Dec 31, 2026" or "2000 rocks". Returns undefined for a variant that the game did not write. */
function fieldName(variant: string): string | undefined {
  const { id } = STORM_VARIANTS.read(variant);
  const day = dayOf(variant);
  if (day) return t('Daily {day}', { day: dayName(day) });
  if (id === 'daily') return t('Daily');
  const rocks = /^(\d+)-rocks$/.exec(id)?.[1];
  return rocks && sizeName(Number(rocks));
}

const withRules = (field: string, variant: string): string =>
  STORM_VARIANTS.isCurrent(variant) ? field : t('{field}, first rules', { field });

function headingOf(run: ReadonlyStormRun, state: DeepReadonly<StormState>): string {
  if (state.rules === 1) return t('Fly fast, shoot close');
  const heart = solidById(run, state.heart);
  if (heart?.type !== 'rock')
    return `${t('Act {number}', { number: run.wave })} · ${ACT_TITLES[run.wave - 1]?.() ?? ''}`;
  const health = heart.health / ROCK_KINDS.heart.health[heart.size];
  return `${t('Crack the Heart')} · ${t('{health, number, percent} left', { health })}`;
}

function countersOf(state: DeepReadonly<StormState>): Briefing['counters'] {
  if (state.rules === 1 || state.stake === 0) return [];
  return [{ name: t('Bonus at stake'), icon: 'medal', value: t('{points, number} at stake', { points: state.stake }) }];
}

function actsSummary(run: ReadonlyStormRun, state: DeepReadonly<ActsState>): Omit<Summary, 'title'> {
  return {
    facts: {
      [t('Best chain')]: count(state.bestChain),
      [t('Giants')]: count(state.giantsCracked),
      ...(state.forfeited > 0 && { [t('Lost to wrecks')]: count(state.forfeited) }),
    },
    sources: SOURCES.map((source) => ({ name: SOURCE_NAMES[source](), points: state.points[source] })),
    marks: namesOf(MEDALS).map((id) => ({
      id,
      name: MEDAL_NAMES[id](),
      score: MEDALS[id],
      isEarned: run.score >= MEDALS[id],
    })),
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
    describe: ({ daily, rocks = USUAL_ROCKS }) =>
      daily ? t('Today’s Daily') : t('{rocks, plural, one {# rock} other {# rocks}}', { rocks }),
  },

  variantName(variant) {
    const field = fieldName(variant);
    return field && withRules(field, variant);
  },

  pageName(variant) {
    const field = dayOf(variant) ? t('Daily') : fieldName(variant);
    return field ? withRules(field, variant) : variant || t('Other');
  },

  banner(news) {
    switch (news.id) {
      case 'began':
        return { title: t('Dive in') };
      case 'minutesLeft':
        return { title: t('{minutes, plural, =1 {Last minute} =2 {Two minutes} other {# minutes}}', news) };
      case 'act':
        return {
          title: ACT_TITLES[news.act - 1](),
          detail: news.bonus > 0 ? t('Bonus {bonus, number}', news) : undefined,
        };
      case 'forfeit':
        return { title: t('Wrecked'), detail: t('{points, number} lost', news) };
      case 'heartComing':
        return { title: t('The Heart'), detail: t('Crack it before time is up') };
      case 'heartCracked':
        return { title: t('The Heart breaks') };
    }
  },

  briefing: (run: ReadonlyStormRun, state) => ({
    heading: headingOf(run, state),
    objective: `${t('{time} left', { time: duration(ticks(secondsIn(stormTicksLeft(run)))) })} · ×${multiplierOf(state)}`,
    progress: Math.round(((state.heat - 1) / TOP_MULTIPLIER) * METER_STEPS) / METER_STEPS,
    counters: countersOf(state),
  }),

  summary(run: ReadonlyStormRun, state) {
    const own = state.rules === 1 ? undefined : actsSummary(run, state);
    return {
      ...own,
      title: state.rules !== 1 && state.heartCracked ? t('Storm broken') : t('Time is up'),
      facts: {
        [t('Field')]: state.daily ? t('Daily') : sizeName(state.rocks),
        [t('Multiplier')]: `×${state.bestMultiplier}`,
        [t('Wrecks')]: count(run.tally.deaths),
        ...own?.facts,
      },
      link: `mode=storm&seed=${run.seed}${state.rocks === USUAL_ROCKS ? '' : `&rocks=${state.rocks}`}`,
    };
  },
};
