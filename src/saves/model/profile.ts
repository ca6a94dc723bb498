import * as v from 'valibot';
import { MODE_PROGRESS } from '../../game/modes';
import type { Tally } from '../../game/readonly-run';
import { namesOf, tabulate } from '../../schema/tables';
import type { Lifetime } from './schemas';
import { MAX_ACCOUNTS, type Profile, RECENT_RUNS, type Score } from './schemas';
import { rank } from './score-tables';
import type { Settings } from './settings';

// A profile's statistics, as pure changes to a profile. Each gives the same result if it is applied twice.

const NO_TALLY: Readonly<Tally> = { shots: 0, hits: 0, rocks: 0, enemies: 0, deaths: 0 };

export const NO_LIFETIME: Readonly<Lifetime> = { ...NO_TALLY, runs: 0, ticks: 0 };

/** Works out each figure of a lifetime. */
export const eachFigure = (of: (figure: keyof Lifetime) => number): Lifetime => tabulate(namesOf(NO_LIFETIME), of);

/** The first profile's name, until its player gives another. */
export const FIRST_NAME = 'Pilot';

export function newProfile(name: string, settings: Settings): Profile {
  const now = new Date().toISOString();
  return {
    name,
    createdAt: now,
    usedAt: now,
    exportedAt: null,
    settings,
    scores: [],
    lifetime: NO_LIFETIME,
    recent: [],
    ended: [],
    achievements: [],
    accounts: [],
    ...v.parse(v.object(MODE_PROGRESS), {}),
  };
}

/** Drops the oldest run of the commonest mode, so that a string of Sieges never pushes out a campaign that is under way. */
export function trimmed(recent: Profile['recent']): Profile['recent'] {
  if (recent.length <= RECENT_RUNS) return recent;
  const sameMode = (run: Profile['recent'][number]): number => recent.filter(({ mode }) => mode === run.mode).length;
  const dropped = recent.reduce((oldest, run) => (sameMode(run) > sameMode(oldest) ? run : oldest));
  return trimmed(recent.filter((run) => run !== dropped));
}

export interface Progress extends Omit<Score, 'name'> {
  tally: Tally;
}

/**
 * Records how far a run has got. A run that is loaded and played again counts only where it gets further. `owner` is the
 * id under which this browser keeps the profile.
 */
export function withProgress(profile: Profile, { tally, ...row }: Progress, owner: string): Profile {
  const { runId, mode, players, date } = row;
  const before = profile.recent.find((run) => run.runId === runId);
  const counted = { ...NO_TALLY, ...before?.tally };
  const lifetime = { ...profile.lifetime };
  for (const key of Object.keys(counted) as (keyof Tally)[]) {
    lifetime[key] += Math.max(0, tally[key] - counted[key]);
    counted[key] = Math.max(counted[key], tally[key]);
  }
  const ticks = Math.max(row.ticks, before?.ticks ?? 0);
  lifetime.ticks += ticks - (before?.ticks ?? 0);
  if (!before) lifetime.runs++;
  const latest = { runId, mode, players, date, ticks, score: Math.max(row.score, before?.score ?? 0), tally: counted };
  const held = profile.scores.find((other) => other.runId === runId);
  const improves =
    row.score > 0 && (!held || row.score > held.score || (row.score === held.score && row.ticks > held.ticks));
  const share = profile.lifetimeShares?.[owner] ?? NO_LIFETIME;
  return {
    ...profile,
    lifetime,
    lifetimeShares: {
      ...profile.lifetimeShares,
      [owner]: eachFigure((figure) => share[figure] + lifetime[figure] - profile.lifetime[figure]),
    },
    recent: trimmed([...profile.recent.filter((run) => run !== before), latest]),
    scores: improves ? rank([...profile.scores, { ...row, name: profile.name }]) : profile.scores,
  };
}

/** A profile's origin is when it was made. One that has been merged has those of both. */
const hasOrigin = ({ createdAt, lifetimeShares = {} }: Profile, origin: string): boolean =>
  createdAt === origin || origin in lifetimeShares;

/** Whether two profiles are copies of one, whatever each has been renamed to or has played since. */
export const isSamePlayer = (one: Profile, other: Profile): boolean =>
  hasOrigin(one, other.createdAt) || hasOrigin(other, one.createdAt);

/** Keeps a player's leaderboard tokens when they import their own export, which may have none, or outdated ones. */
export function withKeysOf(earlier: Profile | undefined, profile: Profile): Profile {
  if (!earlier || !isSamePlayer(earlier, profile)) return profile;
  const kept = earlier.accounts.filter(
    ({ server, replacements = 0 }) =>
      !profile.accounts.some(
        (other) => other.server === server && other.token && (other.replacements ?? 0) >= replacements,
      ),
  );
  const given = profile.accounts.filter(({ server }) => !kept.some((other) => other.server === server));
  return { ...profile, accounts: [...kept, ...given].slice(-MAX_ACCOUNTS) };
}
