declare module '*.po' {
  /** By `keyOfMessage`: the messages that differ from the source's. `.ci/messages.mjs` makes it. */
  const messages: ReadonlyMap<string, string>;
  export default messages;
}
