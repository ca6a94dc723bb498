import { type Account, MAX_ACCOUNTS, type Profile } from '../../saves/model/schemas';
import type { SaveService } from '../../saves/service';
import { serverAddress } from '../../shell/browser/server-address';
import { newToken } from '../../shell/browser/token';

// A profile has a token for each server, so that no operator is given one that works anywhere else.

const serverHost = (): string => new URL(serverAddress()).host;

export function accountOf({ accounts }: Profile): Account | undefined {
  const server = serverHost();
  return accounts.find((account) => account.server === server);
}

/** Changes the stored account, creating its token if there is none. A token that another tab made meanwhile stays. */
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

/** Replaces the tokens in a damaged record, which may be sent to someone for repair. The text need not be valid JSON. */
export const withTokensSwapped = (text: string): string =>
  text.replace(/(token\\?":\\?")[^"\\]+/gi, (_, label) => label + newToken());

/** Whether the profile has joined this page's leaderboards. */
export const hasJoined = (profile: Profile): boolean => accountOf(profile)?.listedAs !== undefined;
