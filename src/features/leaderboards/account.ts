import type { Account, Profile } from '../../saves/model/schemas';
import { MAX_ACCOUNTS } from '../../saves/model/schemas';
import type { SaveService } from '../../saves/service';
import { serverAddress } from '../../shell/browser/server-address';
import { newToken } from '../../shell/browser/token';

// A profile has a token for each server, so that no operator is given one that works anywhere else.

const serverHost = (): string => new URL(serverAddress()).host;

/** What a profile has with this page's server. */
export function accountOf({ accounts }: Profile): Account | undefined {
  const server = serverHost();
  return accounts.find((account) => account.server === server);
}

/** It also makes the token, if there is none. The change is applied to the stored profile, so a token that another tab has made meanwhile stays. */
export function updateAccount(
  saves: SaveService,
  change: (account: Account) => Partial<Account>,
  owner = saves.owner,
): Promise<boolean> {
  const token = newToken();
  return saves.update((profile) => {
    const account = accountOf(profile) ?? { server: serverHost() };
    const others = profile.accounts.filter((other) => other !== account);
    return { ...profile, accounts: [...others, { token, ...account, ...change(account) }].slice(-MAX_ACCOUNTS) };
  }, owner);
}

/** Whether the profile may have runs on a server, which only its token can take down. */
export const hasPublished = ({ accounts }: Profile): boolean => accounts.some(({ listedAs }) => listedAs !== undefined);

/** For a damaged record, which may be sent to someone to be mended. It need not be valid JSON. */
export const withTokensSwapped = (text: string): string =>
  text.replace(/(token\\?":\\?")[^"\\]+/gi, (_, label) => label + newToken());

/** Whether the profile has joined this page's leaderboards. */
export const hasJoined = (profile: Profile): boolean => accountOf(profile)?.listedAs !== undefined;
