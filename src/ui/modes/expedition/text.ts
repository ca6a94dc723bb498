import { GOALS } from '../../../game/modes/expedition/goals';
import type { GoalStatus } from '../../../game/modes/expedition/goals/goal';
import { currentLesson } from '../../../game/modes/expedition/lessons';
import { levelOf } from '../../../game/modes/expedition/outfit';
import type { GoalName } from '../../../game/modes/expedition/sectors';
import { STOPS } from '../../../game/modes/expedition/sectors';
import type {
  ExpeditionNews,
  ExpeditionState,
  ReadonlyExpeditionState,
  ReportLine,
} from '../../../game/modes/expedition/state';
import { currentSector, currentStop } from '../../../game/modes/expedition/state';
import { BOOST_NAMES, RELICS } from '../../../game/modes/expedition/tables';
import type { ReadonlyExpeditionRun } from '../../../game/modes/expedition/tuning';
import { UPGRADE_NAMES } from '../../../game/modes/expedition/upgrades';
import { clamp } from '../../../math/scalar';
import { capitalised, secondsIn } from '../../format';
import type { Briefing, ModeText } from '../text';
import {
  DIFFICULTY_TEXT,
  GOAL_TITLES,
  HULL_TEXT,
  LESSON_TEXT,
  RELIC_TEXT,
  REWARD_TEXT,
  SECTOR_TITLES,
  UPGRADE_TEXT,
} from './names';

const ENDING =
  'The Maw falls in on itself, and the stars behind it come out one by one. Your beacon marks the first safe road through the Deep. Others will follow it.';

const sectorTitle = (state: ReadonlyExpeditionState): string => SECTOR_TITLES[currentStop(state).sector];

function reportLine(line: ReportLine, sector: string): string {
  switch (line.id) {
    case 'paid':
      return `${sector} paid ${line.coins} coins.`;
    case 'rewarded':
      return `${REWARD_TEXT[line.reward].text} too.`;
    case 'fitted':
      return `Fitted free: ${UPGRADE_TEXT[line.upgrade].name}.`;
    case 'relicFound': {
      const { unlocks } = RELICS[line.relic];
      return `Relic found: ${RELIC_TEXT[line.relic].name}.${unlocks ? ` The ${HULL_TEXT[unlocks].name} hull is unlocked.` : ''}`;
    }
    case 'relicSold':
      return `A relic that you already own, sold for ${line.coins}.`;
    case 'failed':
      return `${sector} was lost, and pays nothing.`;
    case 'returned':
      return 'Back at your last checkpoint, with its coins to spend again.';
    case 'text':
      return line.text;
  }
}

/** What came of the last sector. */
export function reportText(state: ReadonlyExpeditionState): string {
  return state.report.map((line) => reportLine(line, sectorTitle(state))).join(' ');
}

function objectiveText(goal: GoalName, { count, ticksLeft, boss }: GoalStatus): string {
  if (goal === 'boss') return boss ? `The ${capitalised(boss)} · shoot the marked weak points` : '';
  const counted = count && `${goal === 'clear' ? 'wave ' : ''}${count.done} of ${count.of}`;
  const clock = ticksLeft !== undefined && `${secondsIn(ticksLeft)} s`;
  return [GOAL_TITLES[goal], counted, clock].filter(Boolean).join(' · ');
}

function countersOf({ coins, inventory, boosts }: ReadonlyExpeditionState): Briefing['counters'] {
  return [
    { name: 'Coins', icon: 'coin', value: String(coins) },
    { name: 'Bombs', icon: 'bomb', value: String(inventory.bombs), control: 'bomb' },
    { name: 'Repair kits', icon: 'repair', value: String(inventory.repairKits), control: 'repair' },
    ...BOOST_NAMES.filter((name) => boosts[name]).map((name) => ({
      name: 'Power-up',
      icon: 'boost' as const,
      value: `${capitalised(name)} ${secondsIn(boosts[name] ?? 0)}`,
    })),
  ];
}

export const EXPEDITION_TEXT: ModeText<ExpeditionState, ExpeditionNews> = {
  name: 'Expedition',
  pitch: 'A campaign through three regions, each with its boss. Pick your route and build your ship.',
  stage: 'Sector',
  variantName: (variant) => Object.entries(DIFFICULTY_TEXT).find(([id]) => id === variant)?.[1].name,

  banner(news) {
    if (news.id === 'sectorEntered') return SECTOR_TITLES[news.sector];
    if (news.id === 'relicFound') return RELIC_TEXT[news.relic].name;
    return news.won ? 'Sector complete' : 'Objective failed';
  },

  briefing(run: ReadonlyExpeditionRun, state) {
    const { goal } = currentSector(state);
    const status = state.phase === 'flight' ? GOALS[goal].status(run, state) : undefined;
    const lesson = currentLesson(state);
    return {
      heading: `Sector ${run.wave} of ${STOPS} · ${sectorTitle(state)}`,
      objective: status ? objectiveText(goal, status) : '',
      progress: clamp(status?.progress ?? 1, 0, 1),
      counters: countersOf(state),
      teaching: state.lessons.length > 0,
      lesson: lesson && LESSON_TEXT[lesson.id],
    };
  },

  summary(_, state) {
    const won = state.phase === 'won';
    return {
      title: won ? 'Expedition complete' : 'Expedition lost',
      story: won ? ENDING : `Your log ends in ${sectorTitle(state)}.`,
      facts: {
        Difficulty: DIFFICULTY_TEXT[state.difficulty].name,
        Hull: HULL_TEXT[state.hull].name,
        Sectors: `${state.completed} of ${STOPS}`,
        Upgrades: String(UPGRADE_NAMES.reduce((sum, name) => sum + levelOf(state, name), 0)),
        Relics: String(state.relics.length),
        Retries: String(state.retries),
      },
    };
  },
};
