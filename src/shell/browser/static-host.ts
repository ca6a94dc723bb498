/**
 * For an answer that is not the game's server's own. A static host says that it has no such thing, or sends the page. A proxy
 * says that the server behind it is down, slow or busy, and that may pass.
 */
export function isFromStaticHost(response: Response | undefined): boolean {
  return (
    response !== undefined &&
    (response.status === 501 || (response.status < 500 && ![408, 429].includes(response.status)))
  );
}
