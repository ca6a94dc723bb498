import type { VNode } from 'preact';
import type { MatchRecord } from '../../game/modes/brawl/records';
import { LEVELS } from '../../game/modes/brawl/state';
import { t } from '../../text';
import { count, day } from '../../text/format';
import { useServices } from '../../ui/hooks';
import { Facts } from '../../ui/parts/facts';
import { VARIANT_TEXT } from './text';

const LISTED = 10;

const isWon = ({ wins, rivalWins }: MatchRecord): boolean => wins > rivalWins;
const rivalsOf = (against: MatchRecord['against']): string =>
  t('{against, select, cadet {Cadet bots} veteran {Veteran bots} ace {Ace bots} other {Other players}}', { against });
const tallyOf = (matches: readonly MatchRecord[]): string =>
  t('{won, number} of {played, number}', { won: matches.filter(isWon).length, played: matches.length });

function longestStreak(matches: readonly MatchRecord[]): number {
  let [streak, longest] = [0, 0];
  for (const match of matches) {
    streak = isWon(match) ? streak + 1 : 0;
    longest = Math.max(longest, streak);
  }
  return longest;
}

/** Brawl's tab of Records: the latest matches, and what all that are kept add up to. */
export function BrawlRecords(): VNode {
  const { brawls = [] } = useServices().saves.profile;
  if (brawls.length === 0)
    return <p class="note">{t('No matches yet. Each one that you play to its end is listed here.')}</p>;
  const sum = (field: 'kills' | 'catches'): string => count(brawls.reduce((all, match) => all + match[field], 0));
  const totals = {
    [t('Won')]: tallyOf(brawls),
    [t('Wins in a row')]: count(longestStreak(brawls)),
    [t('Kills')]: sum('kills'),
    [t('Catches')]: sum('catches'),
    [t('Longest rally')]: count(Math.max(...brawls.map(({ longestRally }) => longestRally))),
  };
  const byRival = ([...LEVELS, 'players'] as const).flatMap((rival) => {
    const matches = brawls.filter(({ against }) => against === rival);
    return matches.length > 0 ? [[rivalsOf(rival), tallyOf(matches)]] : [];
  });
  return (
    <div class="columns">
      <table class="scores matches">
        <thead>
          <tr>
            <th>{t('Result')}</th>
            <th>{t('Against')}</th>
            <th>{t('Rounds')}</th>
            <th>{t('Date')}</th>
          </tr>
        </thead>
        <tbody>
          {brawls
            .slice(-LISTED)
            .reverse()
            .map((match) => (
              <tr key={match.runId}>
                <td class={isWon(match) ? 'won' : undefined}>
                  {isWon(match) ? t('Won', {}, 'result of a match') : t('Lost')}
                </td>
                <td>
                  {rivalsOf(match.against)}
                  <small>
                    {VARIANT_TEXT[match.variant].name()} ·{' '}
                    {t('{ships, plural, one {# ship} other {# ships}}', { ships: match.ships })}
                  </small>
                </td>
                <td>{`${count(match.wins)} – ${count(match.rivalWins)}`}</td>
                <td>{day(match.date)}</td>
              </tr>
            ))}
        </tbody>
      </table>
      <div class="stack">
        <h3>{t('{count, plural, one {Your one match} other {Your last # matches}}', { count: brawls.length })}</h3>
        <Facts facts={totals} />
        <h3>{t('Won against')}</h3>
        <Facts facts={Object.fromEntries(byRival)} />
      </div>
    </div>
  );
}
