import type { Hello } from '../../net/messages';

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
  // Not `randomUUID`, which a page on plain HTTP does not have.
  const fresh = Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(16).padStart(8, '0'));
  return {
    token: tokenIn(() => sessionStorage, code) ?? fresh.join(''),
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

/** The page's own folder, unless its build names a server. Nothing in a link can change it. */
export function serverAddress(): string {
  const named = document.querySelector<HTMLMetaElement>('meta[name="asteroids-server"]')?.content;
  return named ? named.replace(/\/?$/, '/') : new URL('.', location.origin + location.pathname).href;
}
