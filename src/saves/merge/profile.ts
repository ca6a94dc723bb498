import { MODE_IDS, MODES } from '../../game/modes';
import { namesOf, tabulate } from '../../schema/tables';
import { trimmed } from '../model/profile';
import { type Account, ENDED_RUNS, MAX_ACCOUNTS, type Profile } from '../model/schemas';
import { rank } from '../model/score-tables';
import { mergeLifetimes } from './lifetime';
import { sortedBy } from './order';
import { mergeLooks } from './versions';

type Recent = Profile['recent'];

/** Each run once, as far as it got on either device. */
function mergeRuns(runs: Recent): Recent {
  const byId = new Map<string, Recent[number]>();
  for (const run of sortedBy(runs, ({ date }) => [date])) {
    const { score, ticks, tally } = byId.get(run.runId) ?? run;
    byId.set(run.runId, {
      ...run,
      score: Math.max(score, run.score),
      ticks: Math.max(ticks, run.ticks),
      tally: tabulate(namesOf(tally), (figure) => Math.max(tally[figure], run.tally[figure])),
    });
  }
  return sortedBy([...byId.values()], ({ date }) => [date]);
}

/** A key is given up only for its replacement, or if nothing is published under it. The answer about publishing stays. */
function mergeAccounts(own: readonly Account[], others: readonly Account[]): Account[] {
  const byServer = new Map(own.map((account) => [account.server, account]));
  for (const other of others) {
    const held = byServer.get(other.server);
    const isReplaced = (other.replacements ?? 0) > (held?.replacements ?? 0);
    const hasThePlaces = other.listedAs !== undefined && held?.listedAs === undefined;
    if (!held || (other.token && (isReplaced || hasThePlaces)))
      byServer.set(other.server, { ...other, isOn: held?.isOn ?? other.isOn });
  }
  return [...byServer.values()].slice(0, MAX_ACCOUNTS);
}

/** The best of both. The name and the settings are this device's, and everything earned is the same either way round. */
export function mergeProfiles(own: Profile, other: Profile): Profile {
  const runs = mergeRuns([...own.recent, ...other.recent]);
  const recent = trimmed(runs);
  // `rank` keeps the last row of each run, and the first of two that are level.
  const rows = sortedBy([...own.scores, ...other.scores], ({ runId, score, ticks }) => [runId, score, ticks]);
  const scores = rank(rows);
  const dates = new Map([...scores, ...recent].map(({ runId, date }) => [runId, date]));
  const ended = sortedBy([...new Set([...own.ended, ...other.ended])], (runId) => [dates.get(runId) ?? '']);
  return {
    ...own,
    ...Object.assign({}, ...MODE_IDS.map((mode) => MODES[mode].merge?.(own, other))),
    ...mergeLifetimes(own, other, runs),
    scores,
    recent,
    ended: ended.slice(-ENDED_RUNS),
    achievements: [...new Set([...own.achievements, ...other.achievements])].sort(),
    accounts: mergeAccounts(own.accounts, other.accounts),
    looks: mergeLooks(own.looks ?? [], other.looks ?? []),
  };
}
