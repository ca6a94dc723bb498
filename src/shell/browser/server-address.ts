const namedServer = (): string =>
  document.querySelector<HTMLMetaElement>('meta[name="asteroids-server"]')?.content ?? '';

/** Whether the page's build, or the server that sent the page, has said that there is a server. */
export const hasServer = (): boolean => namedServer() !== '';

/** The page's own folder, unless its build names a server. It ends with a slash. Nothing in a link can change it. */
export function serverAddress(): string {
  return new URL((namedServer() || '.').replace(/\/?$/, '/'), location.origin + location.pathname).href;
}
