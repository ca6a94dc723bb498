import { CRAFT_NAMES, type CraftName } from '../../game/enemies';
import { GOALS } from '../../game/modes/expedition/goals';
import type { GoalStatus } from '../../game/modes/expedition/goals/goal';
import { currentLesson } from '../../game/modes/expedition/lessons';
import { groupOf } from '../../game/modes/expedition/modules/names';
import { levelOf } from '../../game/modes/expedition/outfit';
import { type GoalName, SECTORS, STOPS } from '../../game/modes/expedition/sectors';
import type { ExpeditionNews, ExpeditionState, ReportLine } from '../../game/modes/expedition/state';
import { currentStop, EXPEDITION_VARIANTS, type ReadonlyExpeditionState } from '../../game/modes/expedition/state';
import { BOOST_NAMES } from '../../game/modes/expedition/tables';
import type { ReadonlyExpeditionRun } from '../../game/modes/expedition/tuning';
import { UPGRADE_NAMES } from '../../game/modes/expedition/upgrades';
import { clamp } from '../../math/scalar';
import { type Message, msg, t } from '../../text';
import { count } from '../../text/format';
import { secondsIn } from '../../ui/format';
import type { Banner, Briefing, BuildPart, ModeText } from '../text';
import { ENEMY_ADVICE, ENEMY_TEXT, wreckText } from './enemy-names';
import { MODULE_TEXT, unlocksText } from './module-names';
import {
  BOOST_TITLES,
  DIFFICULTY_TEXT,
  GOAL_HINTS,
  GOAL_TITLES,
  HULL_TEXT,
  LESSON_TEXT,
  RELIC_TEXT,
  REWARD_REPORTS,
  SECTOR_TITLES,
  SET_PIECE_TEXT,
  UPGRADE_TEXT,
  WEAPON_TEXT,
  worded,
} from './names';

const sectorTitle = (state: ReadonlyExpeditionState): string => SECTOR_TITLES[currentStop(state).sector]();

function reportLine(line: ReportLine, sector: string): string {
  switch (line.id) {
    case 'paid':
      return t('{sector} paid {coins, plural, one {# coin} other {# coins}}.', { sector, coins: line.coins });
    case 'rewarded':
      return REWARD_REPORTS[line.reward]();
    case 'fitted':
      return t('Fitted free: {upgrade}.', { upgrade: UPGRADE_TEXT[line.upgrade].name() });
    case 'relicFound':
      return `${t('Relic found: {relic}.', { relic: RELIC_TEXT[line.relic].name() })} ${unlocksText(line.relic)}`;
    case 'relicSold':
      return t('A relic that you already own, sold for {coins, number}.', { coins: line.coins });
    case 'failed':
      return t('{sector} was lost, and pays nothing.', { sector });
    case 'returned':
      return t('Back at your last checkpoint, with its coins to spend again.');
    case 'text':
      return line.text;
  }
}

/** The dock's account of the last sector. */
export function reportText(state: ReadonlyExpeditionState): string {
  return state.report.map((line) => reportLine(line, sectorTitle(state))).join(' ');
}

function objectiveText(goal: GoalName, { count: tally, ticksLeft, boss }: GoalStatus): string {
  const leader = CRAFT_NAMES.find((name) => name === boss);
  if (goal === 'boss' || leader) return leader ? ENEMY_TEXT[leader].name() : '';
  const counted = tally && (goal === 'clear' ? t('wave {done} of {of}', tally) : t('{done} of {of}', tally));
  const clock = ticksLeft !== undefined && t('{seconds, number}\u00a0s', { seconds: secondsIn(ticksLeft) });
  return [GOAL_TITLES[goal](), counted, clock].filter(Boolean).join(' · ');
}

function countersOf({ coins, inventory, boosts }: ReadonlyExpeditionState): Briefing['counters'] {
  return [
    { name: t('Coins'), icon: 'coin', value: count(coins) },
    { name: t('Bombs'), icon: 'bomb', value: count(inventory.bombs), control: 'bomb' },
    { name: t('Repair kits'), icon: 'repair', value: count(inventory.repairKits), control: 'repair' },
    ...BOOST_NAMES.filter((name) => boosts[name]).map((name) => ({
      name: t('Power-up'),
      icon: 'boost' as const,
      value: `${BOOST_TITLES[name]()} ${count(secondsIn(boosts[name] ?? 0))}`,
    })),
  ];
}

export function buildOf(state: ReadonlyExpeditionState): BuildPart[] {
  const upgrades = UPGRADE_NAMES.filter((id) => levelOf(state, id) > 0).map((id) => {
    const { name, text } = worded(UPGRADE_TEXT[id]);
    return { icon: id, name: levelOf(state, id) > 1 ? `${name} ×${levelOf(state, id)}` : name, text, group: 'upgrade' };
  });
  const modules = state.modules.map((id) => ({ ...worded(MODULE_TEXT[id]), icon: id, group: groupOf(id) ?? '' }));
  return [{ ...worded(WEAPON_TEXT[state.weapon]), icon: state.weapon, group: 'weapon' }, ...modules, ...upgrades];
}

const banner = (title: Message, detail: Message): Banner => ({ title: title(), detail: detail() });
const enemyBanner = (kind: CraftName): Banner => banner(ENEMY_TEXT[kind].name, ENEMY_ADVICE[kind]);

function bannerOf(news: ExpeditionNews): Banner {
  switch (news.id) {
    case 'sectorEntered':
      return news.goal === 'boss'
        ? enemyBanner(SECTORS[news.sector].enemies[0])
        : banner(SECTOR_TITLES[news.sector], GOAL_HINTS[news.goal]);
    case 'debut':
      return enemyBanner(news.kind);
    case 'setPiece':
      return banner(SET_PIECE_TEXT[news.piece].name, SET_PIECE_TEXT[news.piece].text);
    case 'stepDone':
      return {
        title: news.goal === 'tow' ? t('Pod home') : t('Base cracked'),
        detail: t('{left, number} to go', news),
      };
    case 'unguarded':
      return {
        title: news.goal === 'convoy' ? t('Convoy unguarded') : t('Station unguarded'),
        detail: t('Raiders are boarding it. Fly close, and fight'),
      };
    case 'spared':
      return { title: MODULE_TEXT.phoenix.name() };
    case 'relicFound':
      return { title: RELIC_TEXT[news.relic].name(), detail: unlocksText(news.relic) };
    case 'sectorEnded':
      return { title: news.won ? t('Sector complete') : t('Objective failed') };
  }
}

function storyOf(state: ReadonlyExpeditionState): string {
  if (state.phase === 'won')
    return t(
      'The Maw falls in on itself, and the stars behind it come out one by one. Your beacon marks the first safe road through the Deep. Others will follow it.',
    );
  const end = t('Your log ends in {sector}.', { sector: sectorTitle(state) });
  return state.wreckedBy ? `${end} ${wreckText(state.wreckedBy)}` : end;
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
      [DIFFICULTY_TEXT[difficulty], WEAPON_TEXT[weapon], HULL_TEXT[hull]].map((text) => text?.name()).join(' · '),
  },
  variantName: (variant) =>
    Object.entries(DIFFICULTY_TEXT)
      .find(([id]) => id === EXPEDITION_VARIANTS.read(variant).id)?.[1]
      .name(),
  pageName: (variant) => (EXPEDITION_VARIANTS.isCurrent(variant) ? t('Today’s rules') : t('First rules')),
  banner: bannerOf,
  isTeaching: ({ lessons }) => lessons.length > 0,

  briefing(run: ReadonlyExpeditionRun, state) {
    const { goal } = state.scene;
    const status = state.phase === 'flight' ? GOALS[goal].status(run, state) : undefined;
    const lesson = currentLesson(state);
    return {
      heading: `${t('Sector {number} of {of}', { number: run.wave, of: STOPS })} · ${sectorTitle(state)}`,
      objective: status ? objectiveText(goal, status) : '',
      progress: clamp(status?.progress ?? 1, 0, 1),
      counters: countersOf(state),
      lesson: lesson && LESSON_TEXT[lesson.id],
    };
  },

  summary: (_, state) => ({
    title: state.phase === 'won' ? t('Expedition complete') : t('Expedition lost'),
    story: storyOf(state),
    build: buildOf(state),
    facts: {
      [t('Difficulty')]: DIFFICULTY_TEXT[state.difficulty].name(),
      [t('Hull')]: HULL_TEXT[state.hull].name(),
      [t('Sectors')]: t('{done} of {of}', { done: state.completed, of: STOPS }),
      [t('Relics')]: count(state.relics.length),
      [t('Retries')]: count(state.retries),
    },
  }),
};
