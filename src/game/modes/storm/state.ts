import * as v from 'valibot';
import { flag, must, whole, within } from '../../../schema/fields';
import { tabulate } from '../../../schema/tables';
import { emit } from '../../events';
import type { Run } from '../../run';
import { cometsField } from '../../systems/comets';
import { VariantFormat } from '../variants';

export const STORM_SIZES = [500, 2000, 5000] as const;
export const USUAL_ROCKS = 2000;
const LARGEST_FIELD = 20_000;
export const TOP_MULTIPLIER = 10;

export const STORM_RULES = 2;
export const SOURCES = ['chains', 'giants', 'nearMisses', 'guns', 'bonuses'] as const;
export type Source = (typeof SOURCES)[number];

export const rocksField = whole(1, LARGEST_FIELD);

const common = {
  rocks: rocksField,
  daily: flag,
  /** The multiplier, with the fraction that it has gained towards its next step. */
  heat: within(1, TOP_MULTIPLIER + 1),
  bestMultiplier: whole(1, TOP_MULTIPLIER),
};

const firstState = v.object({ rules: v.literal(1), ...common });

const actsState = v.object({
  rules: v.literal(STORM_RULES),
  ...common,
  points: v.object(tabulate(SOURCES, () => whole())),
  /** The bonus that the act pays as it ends, unless the ship is wrecked first; and the total lost to wrecks. */
  stake: whole(),
  forfeited: whole(),
  bestChain: whole(),
  giantsCracked: whole(),
  comets: cometsField,
  /** The id of the finale's Heart, once it has come. */
  heart: whole(),
  heartCracked: flag,
});

export const stormState = v.variant(
  'rules',
  [firstState, actsState],
  must('expected', { expected: ['1', String(STORM_RULES)] }),
);
export type StormState = v.InferOutput<typeof stormState>;
export type FirstStormState = v.InferOutput<typeof firstState>;
export type ActsState = v.InferOutput<typeof actsState>;

export type StormNews =
  | { id: 'began' }
  | { id: 'minutesLeft'; minutes: number }
  | { id: 'act'; act: number; bonus: number }
  | { id: 'forfeit'; points: number }
  | { id: 'heartComing' }
  | { id: 'heartCracked' };

export function report(run: Run, news: StormNews): void {
  emit(run, { type: 'announced', news, hasFanfare: false });
}

export function newStormState({ rules, rocks, daily }: { rules: number; rocks: number; daily: boolean }): StormState {
  const start = { rocks, daily, heat: 1, bestMultiplier: 1 };
  if (rules === 1) return { rules, ...start };
  const counts = { stake: 0, forfeited: 0, bestChain: 0, giantsCracked: 0 };
  return {
    rules: STORM_RULES,
    ...start,
    points: tabulate(SOURCES, () => 0),
    ...counts,
    comets: [],
    heart: 0,
    heartCracked: false,
  };
}

export function multiplierOf({ heat }: { readonly heat: number }): number {
  return Math.min(TOP_MULTIPLIER, Math.floor(heat));
}

/** 20261231 for a moment on that day in UTC, given as an ISO string. */
export function dailySeed(moment: string): number {
  return Number(moment.slice(0, 10).replaceAll('-', ''));
}

/** The next day's seed. The rules have no `Date`. */
function dayAfter(seed: number): number {
  const [year, month, day] = [Math.floor(seed / 10_000), Math.floor(seed / 100) % 100, seed % 100];
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const lastDay = [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
  if (day < lastDay) return seed + 1;
  if (day !== lastDay) return Number.NaN;
  return month < 12 ? seed - day + 101 : (year + 1) * 10_000 + 101;
}

/** A replay is dated as it ends, so a Daily that was flown across midnight has the next day's date. */
export function isDailyOf(seed: number, moment: string): boolean {
  return seed === dailySeed(moment) || (seed % 100 > 0 && dayAfter(seed) === dailySeed(moment));
}

export const STORM_VARIANTS = new VariantFormat(['', 'acts-']);

export function stormVariant(
  { rules, daily, rocks }: Pick<StormState, 'rules' | 'daily' | 'rocks'>,
  seed: number,
): string {
  return STORM_VARIANTS.write({ rules, id: daily ? `daily-${seed}` : `${rocks}-rocks` });
}

/** "2026-12-31" for that day's Daily. Release 1's is plain "daily", and says no day. */
export function dayOf(variant: string): string | undefined {
  return /^daily-(\d{4})(\d\d)(\d\d)$/.exec(STORM_VARIANTS.read(variant).id)?.slice(1).join('-');
}
