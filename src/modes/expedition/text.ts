import type { CraftName } from '../../game/enemies';
import { CRAFT_NAMES } from '../../game/enemies';
import { GOALS } from '../../game/modes/expedition/goals';
import type { GoalStatus } from '../../game/modes/expedition/goals/goal';
import { currentLesson } from '../../game/modes/expedition/lessons';
import { groupOf } from '../../game/modes/expedition/modules/names';
import { levelOf } from '../../game/modes/expedition/outfit';
import type { GoalName } from '../../game/modes/expedition/sectors';
import { SECTORS, STOPS } from '../../game/modes/expedition/sectors';
import type {
  ExpeditionNews,
  ExpeditionState,
  ReadonlyExpeditionState,
  ReportLine,
} from '../../game/modes/expedition/state';
import { currentStop, EXPEDITION_VARIANTS } from '../../game/modes/expedition/state';
import { BOOST_NAMES } from '../../game/modes/expedition/tables';
import type { ReadonlyExpeditionRun } from '../../game/modes/expedition/tuning';
import { UPGRADE_NAMES } from '../../game/modes/expedition/upgrades';
import { clamp } from '../../math/scalar';
import { msg } from '../../text';
import { secondsIn } from '../../ui/format';
import type { Banner, Briefing, BuildPart, ModeText } from '../text';
import { causeText, ENEMY_TEXT } from './enemy-names';
import { MODULE_TEXT, unlocksText } from './module-names';
import {
  BOOST_TITLES,
  DIFFICULTY_TEXT,
  GOAL_HINTS,
  GOAL_TITLES,
  HULL_TEXT,
  LESSON_TEXT,
  RELIC_TEXT,
  REWARD_TEXT,
  SECTOR_TITLES,
  SET_PIECE_TEXT,
  UPGRADE_TEXT,
  WEAPON_TEXT,
} from './names';

const ENDING =
  'The Maw falls in on itself, and the stars behind it come out one by one. Your beacon marks the first safe road through the Deep. Others will follow it.';

const sectorTitle = (state: ReadonlyExpeditionState): string => SECTOR_TITLES[currentStop(state).sector];

function reportLine(line: ReportLine, sector: string): string {
  switch (line.id) {
    case 'paid':
      return `${sector} paid ${line.coins} coins.`;
    case 'rewarded':
      return REWARD_TEXT[line.reward].report;
    case 'fitted':
      return `Fitted free: ${UPGRADE_TEXT[line.upgrade].name}.`;
    case 'relicFound':
      return `Relic found: ${RELIC_TEXT[line.relic].name}. ${unlocksText(line.relic)}`;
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
  const leader = CRAFT_NAMES.find((name) => name === boss);
  if (goal === 'boss' || leader) return leader ? ENEMY_TEXT[leader].name : '';
  const counted = count && (goal === 'clear' ? `wave ${count.done} of ${count.of}` : `${count.done} of ${count.of}`);
  const clock = ticksLeft !== undefined && `${secondsIn(ticksLeft)}\u00a0s`;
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
      value: `${BOOST_TITLES[name]} ${secondsIn(boosts[name] ?? 0)}`,
    })),
  ];
}

export function buildOf(state: ReadonlyExpeditionState): BuildPart[] {
  const upgrades = UPGRADE_NAMES.filter((id) => levelOf(state, id) > 0).map((id) => {
    const { name, text } = UPGRADE_TEXT[id];
    return { icon: id, name: levelOf(state, id) > 1 ? `${name} ×${levelOf(state, id)}` : name, text, group: 'upgrade' };
  });
  const modules = state.modules.map((id) => ({ ...MODULE_TEXT[id], icon: id, group: groupOf(id) ?? '' }));
  return [{ ...WEAPON_TEXT[state.weapon], icon: state.weapon, group: 'weapon' }, ...modules, ...upgrades];
}

const enemyBanner = (kind: CraftName): Banner => ({ title: ENEMY_TEXT[kind].name, detail: ENEMY_TEXT[kind].answer });

function bannerOf(news: ExpeditionNews): Banner {
  switch (news.id) {
    case 'sectorEntered':
      return news.goal === 'boss'
        ? enemyBanner(SECTORS[news.sector].enemies[0])
        : { title: SECTOR_TITLES[news.sector], detail: GOAL_HINTS[news.goal] };
    case 'debut':
      return enemyBanner(news.kind);
    case 'setPiece':
      return { title: SET_PIECE_TEXT[news.piece].name, detail: SET_PIECE_TEXT[news.piece].text };
    case 'stepDone':
      return { title: news.goal === 'tow' ? 'Pod home' : 'Base cracked', detail: `${news.left} to go` };
    case 'unguarded':
      return {
        title: news.goal === 'convoy' ? 'Convoy unguarded' : 'Station unguarded',
        detail: 'Raiders are boarding it. Fly close, and fight',
      };
    case 'spared':
      return { title: MODULE_TEXT.phoenix.name };
    case 'relicFound':
      return { title: RELIC_TEXT[news.relic].name, detail: unlocksText(news.relic) };
    case 'sectorEnded':
      return { title: news.won ? 'Sector complete' : 'Objective failed' };
  }
}

function storyOf(state: ReadonlyExpeditionState): string {
  if (state.phase === 'won') return ENDING;
  return state.wreckedBy
    ? `Your log ends in ${sectorTitle(state)}, wrecked by ${causeText(state.wreckedBy)}.`
    : `Your log ends in ${sectorTitle(state)}.`;
}

export const EXPEDITION_TEXT: ModeText<ExpeditionState, ExpeditionNews> = {
  name: msg('Expedition'),
  pitch: msg('A campaign through three regions, each with its boss. Pick your route and build your ship.'),
  stage: msg('Sector'),
  stageNumber: msg('Sector {number}'),
  resumingFrom: msg('Going on from sector {number}'),
  online: {
    name: msg('Expedition'),
    pitch: msg('The campaign for two. You both keep it, and either can go on with it later.'),
    describe: ({ difficulty = 'cadet', weapon = 'cannon', hull = 'kestrel' }) =>
      [DIFFICULTY_TEXT[difficulty], WEAPON_TEXT[weapon], HULL_TEXT[hull]].map((text) => text?.name).join(' · '),
  },
  variantName: (variant) =>
    Object.entries(DIFFICULTY_TEXT).find(([id]) => id === EXPEDITION_VARIANTS.read(variant).id)?.[1].name,
  pageName: (variant) => (EXPEDITION_VARIANTS.isCurrent(variant) ? 'Today’s rules' : 'First rules'),
  banner: bannerOf,
  isTeaching: ({ lessons }) => lessons.length > 0,

  briefing(run: ReadonlyExpeditionRun, state) {
    const { goal } = state.scene;
    const status = state.phase === 'flight' ? GOALS[goal].status(run, state) : undefined;
    const lesson = currentLesson(state);
    return {
      heading: `Sector ${run.wave} of ${STOPS} · ${sectorTitle(state)}`,
      objective: status ? objectiveText(goal, status) : '',
      progress: clamp(status?.progress ?? 1, 0, 1),
      counters: countersOf(state),
      lesson: lesson && LESSON_TEXT[lesson.id],
    };
  },

  summary(_, state) {
    const won = state.phase === 'won';
    return {
      title: won ? 'Expedition complete' : 'Expedition lost',
      story: storyOf(state),
      build: buildOf(state),
      facts: {
        Difficulty: DIFFICULTY_TEXT[state.difficulty].name,
        Hull: HULL_TEXT[state.hull].name,
        Sectors: `${state.completed} of ${STOPS}`,

        Relics: String(state.relics.length),
        Retries: String(state.retries),
      },
    };
  },
};
