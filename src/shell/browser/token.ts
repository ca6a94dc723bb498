/** 128 random bits. Not `randomUUID`, which a page on plain HTTP does not have. */
export function newToken(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(16).padStart(8, '0')).join('');
}
