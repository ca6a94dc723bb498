/** A hash of the rules and the protocol, which the build works out. Two games that have the same one play out alike. */
export const RULES_HASH: string = import.meta.env.RULES_HASH ?? 'unbuilt';

/** The tags of the catalogues in `assets/text/`. */
export const LANGUAGES: readonly string[] = (import.meta.env.LANGUAGES ?? 'en').split(' ');
