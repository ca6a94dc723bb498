import * as v from 'valibot';
import { flag, keyOf, listOf, must, oneOf, setOf, textOf, whole, within } from '../../../schema/fields';
import type { DeepReadonly } from '../../../schema/tables';
import type { CraftName } from '../../enemies';
import { CRAFT_NAMES } from '../../enemies';
import { emit } from '../../events';
import { MAX_PLAYERS } from '../../players';
import type { Run } from '../../run';
import { cometsField } from '../../systems/comets';
import { WEAPON_NAMES } from '../../weapons';
import { VariantFormat } from '../variants';
import { MODULE_NAMES } from './modules/names';
import type { GoalName, Sector, SectorName, SetPieceName } from './sectors';
import { GOAL_NAMES, SECTORS, STOPS } from './sectors';
import type { RelicName } from './tables';
import { BOOSTS, DIFFICULTIES, HULLS, RELIC_NAMES, RELICS } from './tables';
import { UPGRADES } from './upgrades';

export const EXPEDITION_RULES = 2;
export const EXPEDITION_VARIANTS = new VariantFormat(['', 'voyage-']);
export const MAX_CARRIED = 5;
export const FIRST_SUPPLIES = { bombs: 2, repairKits: 1 };
const MAX_REPORT = 20;
const lane = whole(0, 2);
const reward = oneOf(['coins', 'repair', 'supplies', 'upgrade', 'relic']);
export const relicList = setOf(keyOf(RELICS), RELIC_NAMES.length);

const stop = v.object({
  sector: keyOf(SECTORS),
  threat: whole(1, 3),
  reward,
  /** The lanes of the next column that the stop leads to. */
  exits: listOf(lane, 3),
});

const inventory = v.object({
  bombs: whole(0, MAX_CARRIED),
  repairKits: whole(0, MAX_CARRIED),
  upgrades: v.pipe(
    v.record(keyOf(UPGRADES), whole(0, 9)),
    v.check(
      (levels) =>
        Object.entries(UPGRADES).every(
          ([name, { prices }]) => (levels[name as keyof typeof levels] ?? 0) <= prices.length,
        ),
      must('upgradeLevel'),
    ),
  ),
});

const reportLine = v.variant(
  'id',
  [
    v.object({ id: v.literal('paid'), coins: whole() }),
    v.object({ id: v.literal('rewarded'), reward }),
    v.object({ id: v.literal('fitted'), upgrade: keyOf(UPGRADES) }),
    v.object({ id: v.literal('relicFound'), relic: keyOf(RELICS) }),
    v.object({ id: v.literal('relicSold'), coins: whole() }),
    v.object({ id: v.literal('failed') }),
    v.object({ id: v.literal('returned') }),
    /** Version 1 saved the words themselves. */
    v.object({
      id: v.literal('text'),
      text: textOf(200),
    }),
  ],
  must('kindOfReport'),
);

export const craftList = setOf(oneOf(CRAFT_NAMES), CRAFT_NAMES.length);
const moduleList = setOf(oneOf(MODULE_NAMES), MODULE_NAMES.length);
const coordinate = within(-5000, 5000);

/** What a checkpoint puts back. `offer` has the modules to pick one of, until one has been picked. */
const holdings = { coins: whole(), inventory, completed: whole(0, STOPS), modules: moduleList, offer: moduleList };

const scene = v.object({
  /** The goal is saved, so that a later release can give the sector a different one. */
  goal: oneOf(GOAL_NAMES),
  /** How many peaks have begun, whether the last is still on, and the ticks since it began or ended. */
  peaks: whole(),
  isPeak: flag,
  beat: whole(),
  /** How many formations this peak has sent, and the ticks until it may send another. */
  sent: whole(),
  wait: whole(),
  /** The kind of enemy that this peak brings in for the first time. */
  debut: v.nullable(oneOf(CRAFT_NAMES)),
  isLeaderOut: flag,
  /** Ticks since a pilot last attended to the goal. */
  neglect: v.optional(whole(), 0),
  /** Where the goal is: a vein of ore, or the front of a collapse. */
  site: v.object({ x: coordinate, y: coordinate }),
  comets: cometsField,
  /** What each module has counted, by player. */
  charges: v.record(oneOf(MODULE_NAMES), listOf(whole(), MAX_PLAYERS)),
  /** Values that replace the usual ones until this sector ends. A migration sets them, to keep an old save's sector as it was. */
  overrides: v.optional(
    v.partial(v.object({ aspect: within(0, 1e4), seconds: whole(1, 3600), quota: whole(1, 1000), hasStreams: flag })),
  ),
});

export function newScene(goal: GoalName): v.InferOutput<typeof scene> {
  return {
    goal,
    peaks: 0,
    isPeak: false,
    beat: 0,
    sent: 0,
    wait: 0,
    debut: null,
    isLeaderOut: false,
    neglect: 0,
    site: { x: 0, y: 0 },
    comets: [],
    charges: {},
  };
}

const shape = v.object({
  ...holdings,
  difficulty: keyOf(DIFFICULTIES),
  hull: keyOf(HULLS),
  weapon: oneOf(WEAPON_NAMES),
  /** The version of the rules that the run began under. It decides only which table the score goes in. */
  rules: whole(1, EXPEDITION_RULES),
  phase: oneOf(['flight', 'leaving', 'dock', 'map', 'lost', 'won']),
  /** A column of stops for each step of the way. It is saved, so a later release can generate maps differently. */
  map: listOf(listOf(stop, 3, 1), STOPS, STOPS),
  /** The lane taken in each column so far. */
  route: listOf(lane, STOPS, 1),
  checkpoint: v.object({ ...holdings, score: whole(), health: listOf(within(0, 1e6), MAX_PLAYERS) }),
  retries: whole(),
  /** Relics found on this run, and those that the profile had before it. */
  relics: relicList,
  knownRelics: relicList,
  /** Ticks since the phase began, and since every ship was lost. */
  clock: whole(),
  adrift: whole(),
  /** Whatever the goal counts. */
  goalCount: whole(),
  scene,
  met: craftList,
  wreckedBy: v.nullable(textOf(40)),
  /** What came of the last sector, for the dock to say. */
  report: listOf(reportLine, MAX_REPORT),
  boosts: v.record(keyOf(BOOSTS), whole()),
  /** By player: whether each key that spends something was down, so that holding it spends one. */
  held: v.object({ bomb: listOf(flag, MAX_PLAYERS), repair: listOf(flag, MAX_PLAYERS) }),
  /** The lessons still to give, by their place in the table, and how long the first has been showing. */
  lessons: listOf(whole(0, 99), 99),
  lessonTicks: whole(),
});

export type ExpeditionState = v.InferOutput<typeof shape>;
export type ReadonlyExpeditionState = DeepReadonly<ExpeditionState>;
export type Stop = v.InferOutput<typeof stop>;
export type ReportLine = v.InferOutput<typeof reportLine>;

export type ExpeditionNews =
  | { id: 'sectorEntered'; sector: SectorName; goal: GoalName }
  | { id: 'debut'; kind: CraftName }
  | { id: 'setPiece'; piece: SetPieceName }
  | { id: 'stepDone'; goal: GoalName; left: number }
  | { id: 'unguarded'; goal: GoalName }
  | { id: 'spared' }
  | { id: 'sectorEnded'; won: boolean }
  | { id: 'relicFound'; relic: RelicName };

/** Other news comes with a sound of its own, or needs none. */
const WITH_FANFARE: readonly ExpeditionNews['id'][] = ['debut', 'setPiece', 'stepDone', 'unguarded'];

export function announce(run: Run, news: ExpeditionNews): void {
  emit(run, { type: 'announced', news, hasFanfare: WITH_FANFARE.includes(news.id) });
}

export function addToReport(state: ExpeditionState, line: ReportLine): void {
  state.report = [...state.report, line].slice(-MAX_REPORT);
}

function followsMap({ map, route, completed, phase, checkpoint }: ExpeditionState): boolean {
  const between = phase === 'dock' || phase === 'map';
  const counted = between
    ? route.length === completed && completed < STOPS
    : route.length === completed + (phase === 'won' ? 0 : 1);
  const leadsOn = map
    .slice(0, -1)
    .every((column, at) => column.every(({ exits }) => exits.length > 0 && exits.every((exit) => map[at + 1][exit])));
  return (
    counted &&
    leadsOn &&
    checkpoint.completed <= Math.min(completed, STOPS - 1) &&
    route.every((taken, at) => map[at][taken])
  );
}

export const expeditionState = v.pipe(shape, v.check(followsMap, must('routeOnMap')));

export function currentStop({ map, route }: ReadonlyExpeditionState): DeepReadonly<Stop> {
  return map[route.length - 1][route[route.length - 1]];
}

export function currentSector(state: ReadonlyExpeditionState): Sector {
  return SECTORS[currentStop(state).sector];
}
