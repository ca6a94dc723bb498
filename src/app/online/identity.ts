import type { Hello } from '../../net/messages';
import { newToken } from '../browser/token';

const KEY = 'asteroids-3d-room';

/** Storage may be refused, and then a reload is simply a newcomer. */
function tokenIn(storage: () => Storage, code: string | undefined): string | undefined {
  try {
    const [keptCode, token] = storage().getItem(KEY)?.split(' ') ?? [];
    return keptCode === code ? token : undefined;
  } catch {
    return undefined;
  }
}

/** A tab keeps its token through a reload. One that is opened afresh offers the last tab's, in case that was closed. */
export function tokensFor(code: string | undefined): Pick<Hello, 'token' | 'earlierToken'> {
  return {
    token: tokenIn(() => sessionStorage, code) ?? newToken(),
    earlierToken: tokenIn(() => localStorage, code),
  };
}

export function keepToken(code: string, token: string): void {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, `${code} ${token}`);
  } catch {
    // As above.
  }
}
